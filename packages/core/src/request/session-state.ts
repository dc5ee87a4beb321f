import type { Loaded, Snapshot } from '../backends/backend.ts'
import type { Gone } from '../contracts/events.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import { getOwn } from '../records/own.ts'
import { type Change, type Draft, isIdChange, metaAfter, replay } from './changes.ts'
import type { CookieState } from './cookie-state.ts'
import type { Engine } from './engine.ts'
import type { IdChange } from './id-change.ts'
import type { SessionObjects } from './session-objects.ts'

/** The session is in the backend. `data` is a shallow copy of what the snapshot holds. */
export interface Stored {
  readonly is: 'stored'
  readonly id: string
  readonly snapshot: Snapshot
  readonly data: Data
}

/** Another request has ended or replaced the session. `data` is what the handler had by then. */
export interface Lost {
  readonly is: 'gone'
  readonly id: string
  readonly reason: Gone
  readonly data: Data
  /** The handler saw this session alive, as opposed to arriving late or starting afresh. */
  readonly wasStored: boolean
}

/** What the request last learned from the backend. */
export type Standing = { readonly is: 'new' } | Stored | Lost

const NEW: Standing = { is: 'new' }
const NO_CHANGES: readonly Change[] = []

/**
 * One request's session: its `standing` in the backend, and the `changes` made since. It calls no
 * backend. The handler's actions record changes, and a commit reports what became of its draft.
 */
export class SessionState<S extends object = object> {
  readonly engine: Engine
  readonly cookie: CookieState
  readonly objects: SessionObjects<S>
  #standing = NEW
  #changes = NO_CHANGES
  /** The newest ID, made on first use. It differs from the standing's until a commit changes that. */
  #id: string | undefined
  /** A record may exist under the newest ID, so another user cannot have it. */
  #isIdUsed = false
  /** Whom the newest ID belongs to. */
  #user: string | undefined
  #restarts = 0

  constructor(engine: Engine, cookie: CookieState, objects: SessionObjects<S>) {
    this.engine = engine
    this.cookie = cookie
    this.objects = objects
  }

  get standing(): Standing {
    return this.#standing
  }

  get changes(): readonly Change[] {
    return this.#changes
  }

  get id(): string {
    this.#id ??= this.engine.config.names.generate(this.cookie.request.context)
    return this.#id
  }

  get isIdUsed(): boolean {
    return this.#isIdUsed
  }

  get user(): string | undefined {
    return this.#user
  }

  /** The standing of the newest ID, which is new until its change of ID has been committed. */
  get newest(): Standing {
    return this.#changes.some(isIdChange) ? NEW : this.#standing
  }

  get meta(): Meta {
    const base = this.#standing.is === 'stored' ? this.#standing.snapshot : undefined
    return metaAfter(base, this.#changes, this.engine.format)
  }

  /** How often the request has started afresh. A call that waited its turn can tell by this. */
  get restarts(): number {
    return this.#restarts
  }

  // What the handler does

  record(...changes: Change[]): void {
    this.#changes = [...this.#changes, ...changes]
  }

  /** Records that the data belong to `user` from here on, under a new ID if `isNew`. */
  recordIdChange(change: IdChange, user: string | undefined, isNew: boolean): void {
    this.record(change)
    this.#user = user
    if (!change.keeps) this.#restarts++
    if (isNew) this.discardId(this.#id)
  }

  /** Drops the data and all that the handler has done to them. */
  reset(): void {
    const { current } = this.objects
    current.delete(current.keys())
    this.#changes = this.#changes.filter(({ kind }) => kind === 'id' || kind === 'reissue')
    this.#user = undefined
  }

  // What a load or a commit reports

  markLoaded(id: string, loaded: Loaded): void {
    const { config, backend } = this.engine
    const { data } = loaded
    this.#standing = { is: 'stored', id, snapshot: loaded, data }
    this.#useId(id)
    if (config.userOf) {
      this.objects.current.inheritAll(data)
      this.#user = config.userOf(data)
      const meta = backend.missingListing(loaded.meta, this.#user, this.cookie.request)
      if (meta) this.record({ kind: 'upkeep', meta })
    } else {
      this.objects.current.fill(data)
    }
    if (loaded.outdated) this.record({ kind: 'rewrite' })
  }

  /** The request came with the cookie of an ID that has just been replaced. */
  markArrivedLate(id: string): void {
    this.#standing = { is: 'gone', id, reason: 'replaced', data: {}, wasStored: false }
    this.#useId(id)
  }

  /** The ID for a record that is about to be created. */
  claimId(): string {
    this.#isIdUsed = true
    return this.id
  }

  /** For an ID that must not be used again, as a record may exist under it. */
  discardId(id: string | undefined): void {
    if (this.#id !== id) return
    this.#id = undefined
    this.#isIdUsed = false
  }

  /** `draft`, whose own text was `ownText`, is part of `snapshot` now. */
  markStored(id: string, snapshot: Snapshot, draft: Draft, ownText: string): void {
    this.#changes = this.#changes.slice(draft.changes.length)
    this.#standing = { is: 'stored', id, snapshot, data: draft.data }
    if (snapshot.text === ownText) return
    const theirs = this.#bringIn(ownText, snapshot.text)
    this.#standing = { is: 'stored', id, snapshot, data: { ...draft.data, ...theirs } }
  }

  /** The old ID is out of the way. The changes stay, to be stored as a new session. */
  markVacated(): void {
    this.#standing = NEW
  }

  /** The session under `id` is gone, so `dropped` will never be stored. */
  markLost(id: string, reason: Gone, dropped: Pick<Draft, 'changes' | 'data'>): void {
    const { newest } = this
    const wasStored = newest.is === 'gone' ? newest.wasStored : newest.is === 'stored'
    this.#changes = this.#changes.slice(dropped.changes.length)
    this.#standing = { is: 'gone', id, reason, data: dropped.data, wasStored }
    // Any cookie from here on could overwrite the one that a later login has set.
    this.cookie.withdraw()
  }

  /** Drops what came from the old session, but for the flash messages that this request added. */
  dropInherited(): void {
    const { config, format } = this.engine
    const { current } = this.objects
    current.delete(current.keys().filter((key) => current.isInherited(key)))
    current.inheritAll(replay({ data: {}, meta: {} }, this.#changes, format).data)
    this.#user = config.userOf?.(current.copy())
  }

  #useId(id: string): void {
    this.#id = id
    this.#isIdUsed = true
  }

  /**
   * Shows the handler what other requests, or its `update`, added to a write. A key that the handler
   * has changed in the meantime stays its own, and so does every object that nobody else touched.
   */
  #bringIn(ownText: string, storedText: string): Data {
    const { format } = this.engine
    const { current } = this.objects
    const own = replay(format.parse(ownText), this.#changes, format).data
    const stored = replay(format.parse(storedText), this.#changes, format).data
    const brought: Data = Object.create(null)
    for (const key of format.changedKeys(own, stored)) {
      if (!format.same(key, getOwn(own, key), current.get(key))) continue
      brought[key] = getOwn(stored, key)
      current.inherit(key, brought[key])
    }
    return brought
  }
}
