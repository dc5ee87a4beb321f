export { guardStore } from './backends/guarded-store.ts'
export { isTombstone } from './backends/tombstone.ts'
export type { Duration } from './contracts/duration.ts'
export { SessionError, type SessionErrorCode } from './contracts/errors.ts'
export type { SessionEvent, StoreOperation } from './contracts/events.ts'
export type {
  Exchange,
  RequestFacts,
  ResponseHeaders,
  SessionControl,
  SessionView,
} from './contracts/exchange.ts'
export type * from './contracts/formats.ts'
export type { SessionInfo, SessionManager } from './contracts/manager.ts'
export type { MaybePromise } from './contracts/maybe.ts'
export type {
  CipherName,
  CookieOptions,
  DefaultCodecs,
  ImportedSessions,
  ImportedSessionsOptions,
  Secret,
  SessionOptions,
  UserId,
} from './contracts/options.ts'
export type {
  RegenerateOptions,
  Session,
  SessionCallback,
  SessionCookie,
  SessionData,
  SessionMembers,
  SessionValues,
} from './contracts/session.ts'
export type * from './contracts/store.ts'
export { type OutgoingHeaders, setSessionHeaders } from './cookies/response-headers.ts'
export { createManager } from './manager.ts'
export { checkAll, checkCount, checkOptionNames, invalidOption } from './options/checks.ts'
export { parseDuration } from './options/duration.ts'
export { importedSessions } from './options/imported-sessions.ts'
export { deriveKeys, warnOfStrayCharacters } from './options/secrets.ts'
export { callBack } from './session/callback.ts'
export { csrfToken, verifyCsrf } from './session/csrf.ts'
export { flash, takeFlash } from './session/flash.ts'
export { sessionHandle } from './session/session.ts'
export { SessionBase } from './session/session-base.ts'
export { cookieFor, dataFor } from './testing.ts'
