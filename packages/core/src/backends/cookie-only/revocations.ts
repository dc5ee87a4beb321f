import { SessionError } from '../../contracts/errors.ts'
import type { Gone } from '../../contracts/events.ts'
import type { Meta } from '../../contracts/formats.ts'
import type { Store, StoredRecord } from '../../contracts/store.ts'
import type { Config } from '../../options/config.ts'
import { sha256 } from '../../options/ids.ts'
import { LONGEST } from '../../options/lifetime.ts'
import type { Ending } from '../backend.ts'
import { GuardedStore } from '../guarded-store.ts'
import {
  nextToEnd,
  parseSuccessor,
  type Successor,
  successorText,
  TOMBSTONE_LIFETIME,
} from '../tombstone.ts'

/** One ID has ended at the time `at`. If it was replaced, its data may have a successor. */
type SessionMark = [version: 1, at: number, replaced: boolean, successor?: string, seen?: Seen]

/** The `at` of each of a session's groups when it began, by the group's key. */
type Seen = Record<string, number>

/**
 * The sessions of a user, or of everyone, have been revoked. `at` is a time, but above all a number
 * that grows with each revocation. A session notes the numbers that it saw when it began, and ends
 * when it meets a higher one, so no clock decides. The session `except` has a number of its own.
 */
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
    const [own, ...groups] = await this.#read([sessionKey(handle), ...groupKeys(user)], giveUpAt)
    if (own) return goneBy(parse(own))
    const isRevoked = groups.some(
      (mark, group) => mark && predates(meta, group, cutOff(mark, handle)),
    )
    return isRevoked ? 'ended' : undefined
  }

  /** What a session of `user` that begins now comes after. */
  async latest(user: string | undefined, giveUpAt: number): Promise<[number, number]> {
    const marks = await this.#read(groupKeys(user), giveUpAt)
    const [everyone = 0, own = 0] = marks.map((mark) => mark && cutOff(mark, undefined))
    return [everyone, own]
  }

  /** Ends a session, wherever `ending` follows it. `until` is when its last cookie will have expired. */
  async end(
    first: string,
    ending: Ending | 'revoke',
    until: number,
    giveUpAt: number,
    successor?: Successor & { seen: Seen },
  ): Promise<{ handle: string } | Gone> {
    const isReplaced = ending === 'replace' || ending === 'rotate'
    let gone: Gone = 'ended'
    let seen: Seen = {}
    for (let handle: string | undefined = first; handle !== undefined; ) {
      // A successor that was revoked with its group has no mark of its own, yet is not alive.
      const isRevoked = await this.#isRevokedSince(seen, handle, giveUpAt)
      const now = Date.now()
      const mark: SessionMark = [1, now, isReplaced && !isRevoked]
      if (successor) mark.push(successorText(successor), successor.seen)
      // A successor may have a longer lifetime. The margin covers a request that is sealing a new
      // cookie at this moment, and clock skew.
      const lastCookie = handle === first ? Math.max(until, now) : now + LONGEST
      const record = { text: JSON.stringify(mark), expiresAt: lastCookie + 10 * TOMBSTONE_LIFETIME }
      if (await this.#store.create(sessionKey(handle), record, giveUpAt))
        return isRevoked ? gone : { handle }

      const found: StoredRecord | undefined = await this.#store.get(sessionKey(handle), giveUpAt)
      const earlier: SessionMark | undefined = found && parse<SessionMark>(found)
      if (!earlier || goneBy(earlier) === 'ended') break
      gone = 'replaced'
      seen = earlier[4] ?? {}
      handle = nextToEnd(parseSuccessor(earlier[3] ?? ''), ending)
    }
    return gone
  }

  /** Ends the sessions of one user, or with `undefined` those of everyone. */
  async endGroup(user: string | undefined, except: string | undefined): Promise<void> {
    const key = user === undefined ? EVERYONE : userKey(user)
    const giveUpAt = this.#store.giveUpAt()
    for (let attempt = 1; !(await this.#markGroup(key, except, giveUpAt)); attempt++) {
      await this.#store.backOff(attempt, giveUpAt)
    }
  }

  async #isRevokedSince(seen: Seen, handle: string, giveUpAt: number): Promise<boolean> {
    const marks = await this.#read(Object.keys(seen), giveUpAt)
    return Object.values(seen).some(
      (at, group) => marks[group] && at < cutOff(marks[group], handle),
    )
  }

  #read(keys: string[], giveUpAt: number): Promise<Array<StoredRecord | undefined>> {
    return Promise.all(keys.map(async (key) => this.#store.get(key, giveUpAt)))
  }

  async #markGroup(key: string, except: string | undefined, giveUpAt: number): Promise<boolean> {
    const earlier = await this.#store.get(key, giveUpAt)
    const at = Math.max(Date.now(), earlier ? cutOff(earlier, undefined) + 1 : 0)
    // Being spared now does not undo an earlier revocation.
    const exceptAt = earlier ? cutOff(earlier, except) : -1
    const text = JSON.stringify([1, at, except ?? null, exceptAt] satisfies GroupMark)
    const record = { text, expiresAt: at + LONGEST }
    return earlier
      ? this.#store.replace(key, earlier.text, record, giveUpAt)
      : this.#store.create(key, record, giveUpAt)
  }
}

/** What a session's predecessor records of it, for those who come without its cookie. */
export function groupsSeen(user: string | undefined, { revocationsSeen }: Meta): Seen {
  if (!revocationsSeen) return {}
  return Object.fromEntries(groupKeys(user).map((key, group) => [key, revocationsSeen[group] ?? 0]))
}

function groupKeys(user: string | undefined): string[] {
  return user === undefined ? [EVERYONE] : [EVERYONE, userKey(user)]
}

function goneBy([, at, replaced]: SessionMark): Gone {
  return replaced && Date.now() < at + TOMBSTONE_LIFETIME ? 'replaced' : 'ended'
}

/** A cookie from the first release, or from before `revocations` was set, has only its times. */
function predates({ revocationsSeen, rotatedAt, createdAt }: Meta, group: number, at: number) {
  const seen = revocationsSeen?.[group]
  return seen === undefined ? (rotatedAt ?? createdAt ?? 0) <= at : seen < at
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
