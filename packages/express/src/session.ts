import type { Session, SessionManager, SessionOptions } from '@sess/core'
import { createSessions as createAny, session as middleware, type SessionSetup } from '@sess/node'
import type { Request, RequestHandler } from 'express'

interface SessionRequest {
  get session(): Session
  /** `null` destroys the session, and an object replaces its data. */
  set session(value: object | null)
  /** The same as `session.id`. */
  readonly sessionID: string
}

// biome-ignore lint/suspicious/noTsIgnore: the name exists only in some apps
/** @ts-ignore It is `any` unless @types/express-session is loaded, as an old store's types do. */
type OldStore = Express.SessionStore

/** Where those types have declared `session` already, a second declaration would be an error. */
type Members = [unknown] extends [OldStore] ? SessionRequest : object

declare global {
  namespace Express {
    /** Tells the types of @sess/express-session to give way. */
    interface SessBindings {
      native: true
    }
    interface Request extends Members {}
  }
}

// Handlers get this subtype of `Express.Request`, so here our members can win over the old ones.
declare module 'express-serve-static-core' {
  interface Request {
    get session(): Session & Express.Request['session']
    /** `null` destroys the session, and an object replaces its data. */
    set session(value: object | null)
  }
}

/** Makes the manager of an app's sessions. `session(manager)` takes it in place of options. */
export const createSessions: (options: SessionOptions<Request>) => SessionManager<Express.Request> =
  createAny

/**
 * Gives each request `req.session`, and stores changes before the response leaves. Store failures
 * go to Express's error handlers with status 503.
 */
export const session: (setup: SessionSetup<Request>) => RequestHandler = middleware
