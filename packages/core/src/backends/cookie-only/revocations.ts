import { setTimeout as sleep } from 'node:timers/promises'
import { SessionError } from '../../contracts/errors.ts'
import type { Gone } from '../../contracts/events.ts'
import type { Meta } from '../../contracts/formats.ts'
import type { Store, StoredRecord } from '../../contracts/store.ts'
import type { Config } from '../../options/config.ts'
import { sha256 } from '../../options/ids.ts'
import { LONGEST } from '../../options/lifetime.ts'
import { GuardedStore } from '../guarded-store.ts'
import { TOMBSTONE_LIFETIME } from '../tombstone.ts'

/**
 * Revokes the IDs issued up to `at`. For one session it is `[1, at, replaced]`. For a user or for
 * everyone, the session `except` has a time of its own, `exceptAt`.
 */
type SessionMark = [version: 1, at: number, replaced: boolean]
type GroupMark = [version: 1, at: number, except: string | null, exceptAt: number]

const EVERYONE = 'revoked.all'
const sessionKey = (handle: string) => `revoked.session.${handle}`
const userKey = (user: string) => `revoked.user.${sha256(user)}`

/** The list of cookie-only sessions that have ended, although their cookies are still genuine. */
export class Revocations {
  readonly #store: GuardedStore

  constructor(store: Store, config: Config) {
    this.#store = new GuardedStore(store, config)
  }

  async check(
    handle: string,
    user: string | undefined,
    meta: Meta,
    giveUpAt: number,
  ): Promise<Gone | undefined> {
    const keys = [sessionKey(handle), EVERYONE, ...(user === undefined ? [] : [userKey(user)])]
    const [own, ...groups] = await Promise.all(
      keys.map(async (key) => this.#store.get(key, giveUpAt)),
    )
    if (own) {
      const [, at, replaced] = parse<SessionMark>(own)
      return replaced && Date.now() < at + TOMBSTONE_LIFETIME ? 'replaced' : 'ended'
    }
    const issuedAt = meta.rotatedAt ?? meta.createdAt ?? 0
    return groups.some((mark) => mark && issuedAt <= cutOff(mark, handle)) ? 'ended' : undefined
  }

  /** `false` if the session had ended already. `until` is when its last cookie will have expired. */
  async endSession(
    handle: string,
    replaced: boolean,
    until: number,
    giveUpAt: number,
  ): Promise<boolean> {
    const now = Date.now()
    const text = JSON.stringify([1, now, replaced] satisfies SessionMark)
    // The margin covers a request that is sealing a new cookie at this moment, and clock skew.
    const expiresAt = Math.max(until, now) + 10 * TOMBSTONE_LIFETIME
    return this.#store.create(sessionKey(handle), { text, expiresAt }, giveUpAt)
  }

  /** Ends the sessions of one user, or with `undefined` those of everyone. */
  async endGroup(user: string | undefined, except: string | undefined): Promise<void> {
    const key = user === undefined ? EVERYONE : userKey(user)
    const giveUpAt = this.#store.giveUpAt()
    for (let attempt = 1; !(await this.#markGroup(key, except, giveUpAt)); attempt++) {
      await this.#store.backOff(attempt, giveUpAt)
    }
    // A login that follows at once must fall in a later millisecond than the mark.
    await sleep(2)
  }

  async #markGroup(key: string, except: string | undefined, giveUpAt: number): Promise<boolean> {
    const earlier = await this.#store.get(key, giveUpAt)
    const at = Math.max(Date.now(), earlier ? cutOff(earlier, undefined) : 0)
    // Being spared now does not undo an earlier revocation.
    const exceptAt = earlier ? cutOff(earlier, except) : -1
    const text = JSON.stringify([1, at, except ?? null, exceptAt] satisfies GroupMark)
    const record = { text, expiresAt: at + LONGEST }
    return earlier
      ? this.#store.replace(key, earlier.text, record, giveUpAt)
      : this.#store.create(key, record, giveUpAt)
  }
}

function cutOff(record: StoredRecord, handle: string | undefined): number {
  const [, at, except, exceptAt] = parse<GroupMark>(record)
  return handle === except ? exceptAt : at
}

/** Unlike a session, a mark that cannot be read is no miss: that would revive what it ended. */
function parse<Mark extends SessionMark | GroupMark>({ text }: StoredRecord): Mark {
  try {
    const mark = JSON.parse(text)
    if (mark[0] === 1 && typeof mark[1] === 'number') return mark
  } catch {
    // Reported below.
  }
  throw new SessionError(
    'SESS_STORE_FAILED',
    'A record in the revocations store is damaged or of a later format.',
  )
}
