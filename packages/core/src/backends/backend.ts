import type { Gone } from '../contracts/events.ts'
import type { RequestFacts } from '../contracts/exchange.ts'
import type { Data, Meta, SessionRecord } from '../contracts/formats.ts'
import type { SessionInfo } from '../contracts/manager.ts'
import { after, type MaybePromise } from '../contracts/maybe.ts'
import type { CookieContent, VerifiedCookie } from '../cookies/carrier.ts'
import type { Revision } from '../records/record-format.ts'

/** A revision that was committed. */
export interface Snapshot extends Revision {
  /** The store key. A cookie-only session has none, and its ID stands in. */
  readonly key: string
  /** The store's own text, which a conditional write expects, unless known to be superseded. */
  readonly storedText: string | undefined
  readonly expiresAt: number
}

/** A snapshot fresh from a read. */
export interface Loaded extends Snapshot {
  readonly data: Data
  /** The record should be written again, to bring it under the newest secret. */
  readonly outdated: boolean
}

/** What a cookie led to: a live session, or an ID that has just been replaced. */
export interface Found {
  readonly id: string
  readonly loaded: Loaded | 'replaced'
  readonly needsNewCookie: boolean
}

/** Makes the next revision from the current one. It runs again after each conflict. */
export type Edit = (current: Revision) => Revision

/**
 * How an ID ends. `destroy` leaves nothing behind. The other two leave a mark for requests that
 * are still on their way. All but `rotate` follow a session that another request has rotated.
 */
export type Ending = 'destroy' | 'replace' | 'rotate'

/** Whom a new record is for. */
export interface Owner {
  readonly id: string
  readonly user: string | undefined
  readonly request: RequestFacts
}

/** A session that carries its data to a new ID. */
export interface Move {
  readonly from: Snapshot
  /** The new record, made from `from`. */
  readonly to: Snapshot
  /** Makes the new record again, if another request has written to the old one since. */
  readonly edit: Edit
  readonly isLogin: boolean
}

/** A session from before `upgradeFrom`. */
export interface OldSession {
  /** A secret that only the holder of the old cookie knows, and that stays the same. */
  readonly id: string
  /** Absent if the old store no longer has it. */
  readonly record: SessionRecord | undefined
  /** Ends it in its old place. Without this method, a copy of the old cookie stays genuine. */
  end?(giveUpAt: number): Promise<unknown>
}

/** Reaches sessions without their cookies. */
export interface Directory {
  listByUser(user: string): Promise<SessionInfo[]>
  revoke(handle: string): Promise<boolean>
  revokeUser(user: string, except: string | undefined): Promise<void>
  revokeAll(): Promise<void>
}

/** Where sessions live: in a store, or in their cookies. */
export interface Backend {
  readonly directory: Directory
  /** A write counts only once the browser has the new cookie. */
  readonly needsCookieToWrite: boolean
  /** Only the browser can end a session, by dropping its cookie. */
  readonly needsCookieToEnd: boolean
  needsNewIdFor(lifetime: Meta): boolean
  /** What the cookie of a session holds. */
  cookieFor(id: string, snapshot: Snapshot, now: number): CookieContent
  /** What a loaded session needs to be listed under `user`, if it is not yet. */
  missingListing(meta: Meta, user: string | undefined, request: RequestFacts): Meta | undefined

  load(cookie: VerifiedCookie): MaybePromise<Found | undefined>
  /** The session as it is now. */
  reload(base: Snapshot, giveUpAt: number): MaybePromise<Loaded | Gone>
  /** The backend's part of a new record's meta. `previous` is the record that it carries on. */
  identify(owner: Owner, previous: Snapshot | undefined, giveUpAt: number): MaybePromise<Meta>
  create(
    id: string,
    revision: Revision,
    previous: Snapshot | undefined,
    giveUpAt: number,
  ): MaybePromise<Snapshot>
  write(base: Snapshot, edit: Edit, giveUpAt: number): MaybePromise<Snapshot | Gone>
  touch(base: Snapshot, giveUpAt: number): MaybePromise<Snapshot | Gone>
  /** Retires the old ID in favour of the new record. If it was gone, the new record goes too. */
  move(move: Move, giveUpAt: number): Promise<Snapshot | Gone>
  /** `known` is the record as last seen alive. The result names the session that this call ended. */
  end(
    id: string,
    known: Snapshot | undefined,
    ending: Ending,
    giveUpAt: number,
  ): Promise<{ handle: string } | Gone>
  /** The content of the cookie under which an old session lives on here, if it does. */
  adopt(old: OldSession, giveUpAt: number): Promise<CookieContent | undefined>
}

export function isGone(outcome: unknown): outcome is Gone {
  return typeof outcome === 'string'
}

/** Tries each genuine cookie in turn, since a dead one may be listed before the live one. */
export function findSession(
  backend: Backend,
  cookies: readonly VerifiedCookie[],
  fallback?: Found,
): MaybePromise<Found | undefined> {
  const first = cookies[0]
  if (!first) return fallback
  if (cookies.length === 1 && !fallback) return backend.load(first)
  return after(backend.load(first), (found) => {
    if (found && found.loaded !== 'replaced') return found
    return findSession(backend, cookies.slice(1), found ?? fallback)
  })
}
