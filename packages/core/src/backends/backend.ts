import type { Gone } from '../contracts/events.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import type { SessionInfo } from '../contracts/manager.ts'
import type { MaybePromise } from '../contracts/maybe.ts'
import type { Ticket } from '../cookies/jar.ts'

/** A serialized session. */
export interface Revision {
  readonly text: string
  readonly meta: Meta
}

/** A revision that was committed. */
export interface Snapshot extends Revision {
  /** The store key. A cookie-only session has none, and its ID stands in. */
  readonly key: string
  /** The store's own text, which a conditional write expects, unless known to be superseded. */
  readonly stored: string | undefined
  readonly expiresAt: number
}

/** A snapshot fresh from a read. */
export interface Loaded extends Snapshot {
  readonly data: Data
  /** The record should be written again, to bring it under the newest secret. */
  readonly outdated: boolean
}

/** Makes the next revision from the current one. It runs again after each conflict. */
export type Edit = (current: Revision) => Revision

/** How a session ends: for good, or by giving way to a new ID that may carry its data on. */
export type Ending = { kind: 'destroy' } | { kind: 'replace'; successorKey: string | undefined }

/** Reaches sessions without their cookies. */
export interface Directory {
  listByUser(user: string): Promise<SessionInfo[]>
  revoke(handle: string): Promise<boolean>
  revokeUser(user: string, except: string | undefined): Promise<void>
  revokeAll(): Promise<void>
}

/** Where sessions live: in a store, or in their cookies. */
export interface Backend {
  /** Whether the cookie holds the whole session, so that every change needs a new one. */
  readonly inCookie: boolean
  readonly directory: Directory
  keyOf(id: string): string
  /** The session ID in a ticket that `load` could read. */
  idOf(ticket: Ticket): string
  /** `undefined` if the ticket leads to nothing readable. */
  load(ticket: Ticket, now: number): MaybePromise<Loaded | Gone | undefined>
  /** The session as it is now. */
  reload(base: Snapshot, giveUpAt: number): MaybePromise<Loaded | Gone>
  /** `replacing` is a session that is about to give way to this one. */
  create(
    key: string,
    revision: Revision,
    replacing: Snapshot | undefined,
    giveUpAt: number,
  ): MaybePromise<Snapshot>
  write(base: Snapshot, edit: Edit, giveUpAt: number): MaybePromise<Snapshot | Gone>
  touch(base: Snapshot, giveUpAt: number): MaybePromise<Snapshot | Gone>
  /** Returns the session's last state, with every write that got in before the end. */
  end(base: Snapshot, ending: Ending, giveUpAt: number): Promise<Snapshot | Gone>
}

export function isGone(outcome: unknown): outcome is Gone {
  return typeof outcome === 'string'
}
