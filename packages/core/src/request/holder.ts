import { isGone } from '../backends/backend.ts'
import { SessionError } from '../contracts/errors.ts'
import type { Gone } from '../contracts/events.ts'
import type { Keep } from '../contracts/exchange.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import type { MaybePromise } from '../contracts/maybe.ts'
import { getOwn, keysThatDiffer } from '../records/own.ts'
import { commit, lose } from './commit.ts'
import type { Draft } from './draft.ts'
import type { Entries } from './entries.ts'
import { afterDestroy, afterLogin, afterRotation, afterUserChange } from './origins.ts'
import { Retired } from './retired.ts'
import { succeed } from './succession.ts'

/** Holds a request's current draft, and replaces it whenever the session needs a new ID. */
export class Holder<S extends object> {
  #draft: Draft<S>
  #retired: Retired[] | undefined
  /** The data as they were when their user signed out, which dropped them. */
  #signedOut: Data | undefined
  #destroyed = false

  constructor(draft: Draft<S>) {
    this.#draft = draft
  }

  /** The session's data, without a look at whose they are: a handler may be halfway through. */
  get entries(): Entries<S> {
    const { entries } = this.#draft
    if (this.#retired) for (const retired of this.#retired) retired.forwardTo(entries)
    return entries
  }

  /** The draft that the data belong to, which is a new one if they now name another user. */
  get draft(): Draft<S> {
    const { entries } = this
    const { userOf } = this.#draft.visit.config
    if (!userOf) return this.#draft
    const data = entries.copy()
    const user = userOf(data)
    if (user === this.#draft.owner) return this.#draft
    this.#signedOut = user === undefined ? data : undefined
    this.#draft = afterUserChange(this.#draft, user)
    return this.#draft
  }

  regenerate(keep: Keep, entries: Entries<S>): void {
    const previous = keep ? this.draft : this.#draft
    const old = this.entries
    // Passport's logout saves, regenerates, and then copies from the old object if asked to.
    if (this.#signedOut && !keep) old.fill({ ...this.#signedOut, ...old.copy() })
    this.#signedOut = undefined
    this.#retired = [...(this.#retired ?? []), new Retired(old)]
    this.#draft = keep ? afterRotation(previous, entries, keep) : afterLogin(previous, entries)
  }

  destroy(entries: Entries<S>): void {
    this.#retired = this.#signedOut = undefined
    this.#destroyed = true
    this.#draft = afterDestroy(this.#draft, entries)
  }

  setLifetime(patch: Meta): void {
    const { draft } = this
    const { visit, meta } = draft
    if (!visit.config.records.keepMeta) {
      throw new SessionError(
        'SESS_UNSUPPORTED',
        'This session format has no room for a lifetime of its own. Set idleTimeout or absoluteTimeout for the app.',
      )
    }
    if (keysThatDiffer({ ...meta }, { ...meta, ...patch }).length === 0) return
    visit.needCookie('A change of lifetime')
    // A revocation is kept as long as its cookie lasts, so all cookies of one ID must end together.
    if (visit.config.hasRevocations && draft.base && 'absoluteTimeout' in patch) {
      this.#draft = afterRotation(draft, draft.entries, true)
    }
    this.#draft.patch = { ...this.#draft.patch, ...patch }
    this.#draft.reissue = true
  }

  /** Brings the store and the outgoing cookie up to date. */
  flush(giveUpAt: number): MaybePromise<void> {
    const { draft } = this
    if (!draft.origin) return commit(draft, giveUpAt)
    return succeed(draft, draft.origin, giveUpAt).then(() => this.flush(giveUpAt))
  }

  /** Whether `flush` has a change to store. */
  isDirty(): boolean {
    const { draft } = this
    if (draft.origin) return true
    if (draft.gone) return false
    return draft.base
      ? draft.revise(draft.base, draft.entries.copy()) !== undefined
      : draft.keepAlive || !draft.isEmpty
  }

  /** `asked` is the draft that was current at the call, which may have waited its turn since. */
  async save(asked: Draft, giveUpAt: number): Promise<void> {
    if (asked.isLeftBehind) return
    const before = this.draft
    before.keepAlive ||= before.base !== undefined || !before.visit.headersSent
    await this.flush(giveUpAt)
    const { gone, base, isEmpty } = this.#draft
    // A second click on "sign out" has nothing to save, and is no error.
    if (gone && (gone === 'ended' || base || !isEmpty)) throw ended(gone)
  }

  async update(asked: Draft, change: (data: Data) => void, giveUpAt: number): Promise<void> {
    if (this.draft.origin) await this.flush(giveUpAt)
    const { draft } = this
    // The change was meant for a session that is over, and the next may be another user's.
    if (asked.isLeftBehind) throw ended('ended')
    if (!draft.base || !(await this.#updateStored(draft, change, giveUpAt))) {
      updateInPlace(draft, change)
      await this.flush(giveUpAt)
    }
    if (this.#draft.gone) throw ended(this.#draft.gone)
  }

  async reload(giveUpAt: number): Promise<void> {
    if (this.#draft.origin) await this.flush(giveUpAt)
    const draft = this.#draft
    const current =
      draft.gone ?? (draft.base && (await draft.visit.backend.reload(draft.base, giveUpAt)))
    if (draft.successor) return this.reload(giveUpAt)
    draft.clear()
    if (isGone(current)) {
      lose(draft, current)
      throw ended(current)
    }
    if (current) draft.load(current)
    // With no cookie to be had, nothing follows a destroyed session. A socket has to hear of that.
    else if (this.#destroyed && draft.visit.headersSent) throw ended('ended')
  }

  /** `false` if `change` names another user, which needs a new ID and so cannot be one write. */
  async #updateStored(
    draft: Draft<S>,
    change: (data: Data) => void,
    giveUpAt: number,
  ): Promise<boolean> {
    const { userOf } = draft.visit.config
    const userChanged = Symbol()
    try {
      await commit(draft, giveUpAt, (data) => {
        change(data)
        if (userOf?.(data) !== draft.owner) throw userChanged
      })
      return true
    } catch (error) {
      if (error === userChanged) return false
      throw error
    }
  }
}

/** With no record to race for. A `change` that throws leaves the data as they were. */
function updateInPlace({ entries, base, visit }: Draft, change: (data: Data) => void): void {
  const { records } = visit.config
  const before = entries.copy()
  // On a stored session `change` has passed once already, and the objects that it leaves in place
  // must stay recognisable as the earlier user's.
  const data = base ? { ...before } : records.clone(before)
  change(data)
  const changed = base ? keysThatDiffer(before, data) : records.changedKeys(before, data)
  for (const key of changed) entries.set(key, getOwn(data, key))
}

function ended(gone: Gone): SessionError {
  const how =
    gone === 'replaced'
      ? 'Another request gave it a new ID.'
      : 'It was destroyed or revoked, or it expired.'
  return new SessionError('SESS_ENDED', `The session has ended. ${how}`)
}
