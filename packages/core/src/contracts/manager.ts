import type { Exchange, RequestFacts, SessionView } from './exchange.ts'
import type { MaybePromise } from './maybe.ts'
import type { ObjectUserId, UserId } from './options.ts'

/** An app's sessions. `createSessions(options)` makes one, and `session(manager)` mounts it. */
export interface SessionManager<Request = unknown> {
  /** The user's live sessions, newest first. Needs the options `user` and `store`. */
  listByUser(user: UserId | ObjectUserId): Promise<SessionInfo[]>
  /** Ends one session, and resolves to whether there was one. Check first that it is the caller's. */
  revoke(handle: string): Promise<boolean>
  /** Ends the user's sessions. `except` spares one, given as a session or a handle. */
  revokeUser(
    user: UserId | ObjectUserId,
    options?: { except?: object | string | undefined },
  ): Promise<void>
  /** Ends every session in the store. */
  revokeAll(): Promise<void>
  /** Closes the stores in the options, each of which closes only what it opened. */
  close(): Promise<void>
  /** For bindings: whether the `skip` option leaves this request without a session. */
  skips(request: Request): boolean
  /** For bindings: loads a request's session. It throws or rejects only when the store fails. */
  open(request: RequestFacts): MaybePromise<Exchange>
  open<S extends object>(request: RequestFacts, view: SessionView<S>): MaybePromise<Exchange<S>>
}

/** One of a user's sessions, as `listByUser` reports it. */
export interface SessionInfo {
  /** Not a secret. `revoke` takes it, and `sessionHandle(session)` gives the current request's. */
  readonly handle: string
  readonly createdAt: Date
  /** Behind by up to five minutes, because reads do not write. */
  readonly lastSeenAt: Date
  /** From the request that signed the user in. */
  readonly userAgent: string | undefined
  /** From the request that signed the user in. */
  readonly ip: string | undefined
}
