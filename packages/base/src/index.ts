// Every binding re-exports all of this, so a name that is added here is added to each of them.
export {
  type CookieOptions,
  csrfToken,
  type Duration,
  type FlashMessages,
  flash,
  type Session,
  type SessionCookie,
  type SessionData,
  SessionError,
  type SessionErrorCode,
  type SessionEvent,
  type SessionInfo,
  type SessionManager,
  type SessionOptions,
  type Store,
  sessionHandle,
  takeFlash,
  verifyCsrf,
} from '@sess/core'
export { createSessions } from './create-sessions.ts'
