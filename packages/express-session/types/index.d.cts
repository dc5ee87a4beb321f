import {
  type ConnectStore,
  Cookie,
  type CookieOptions,
  connectStore,
  type ExpressSessionsOptions,
  expressSessions,
  MemoryStore,
  type Middleware,
  Session,
  type SessionData,
  type SessionOptions,
  type SessionRequest,
  Store,
} from '../dist/index.cjs'

/** express-session's middleware: the same options, cookies and records. */
declare function session(options?: SessionOptions): Middleware

declare namespace session {
  export type {
    ConnectStore,
    CookieOptions,
    ExpressSessionsOptions,
    Middleware,
    SessionData,
    SessionOptions,
    SessionRequest,
  }
  export { Cookie, connectStore, expressSessions, MemoryStore, Session, Store }
}

export = session

/** In an app that is moving to @sess/express, `session` and `sessionID` are that package's. */
type Members = 'native' extends keyof Express.SessBindings
  ? Pick<SessionRequest, 'sessionStore'>
  : SessionRequest

declare global {
  namespace Express {
    interface SessBindings {}
    // Inherited, because @types/express-session may declare the same members.
    interface Request extends Members {}
  }
}
