export type { SessionInfo } from './backends/backend.ts'
export { guardStore } from './backends/guarded-store.ts'
export { callBack } from './callback.ts'
export type * from './contracts.ts'
export type { CookieOptions } from './cookies/options.ts'
export { csrfToken, verifyCsrf } from './csrf.ts'
export { type Duration, parseDuration } from './duration.ts'
export { SessionError, type SessionErrorCode } from './errors.ts'
export type { SessionEvent, StoreOperation } from './events.ts'
export type { Exchange, ResponseHeaders, SessionControl, SessionView } from './exchange.ts'
export { flash, takeFlash } from './flash.ts'
export { createManager, type SessionManager } from './manager.ts'
export { checkAll, checkCount, checkOptionNames, invalidOption } from './option-checks.ts'
export type { DefaultCodecs, SessionOptions, UserId } from './options.ts'
export type { RequestFacts } from './request/facts.ts'
export { type OutgoingHeaders, setSessionHeaders } from './response-headers.ts'
export { deriveKeys, type Secret } from './secrets.ts'
export {
  type RegenerateOptions,
  type Session,
  type SessionCallback,
  type SessionData,
  type SessionMembers,
  type SessionValues,
  sessionHandle,
} from './session.ts'
export { SessionBase } from './session-base.ts'
export type { SessionCookie } from './session-cookie.ts'
export { isTombstone } from './tombstone.ts'
