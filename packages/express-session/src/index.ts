import type * as api from './api.ts'
import { Cookie as CookieClass } from './cookie.ts'
import { MemoryStore } from './memory-store.ts'
import { session } from './middleware.ts'
import { Session as SessionClass } from './session.ts'
import { Store } from './store.ts'

export type { CookieOptions, SessionData, SessionRequest } from './api.ts'
export type { ConnectStore } from './connect/client.ts'
export { connectStore } from './connect/native-store.ts'
export type { Middleware } from './middleware.ts'
export type { SessionOptions } from './options.ts'
export { type ExpressSessionsOptions, expressSessions } from './upgrade.ts'
export { MemoryStore, Store }

export type Cookie = api.Cookie
export const Cookie: typeof api.Cookie = CookieClass
export type Session = api.Session
export const Session: typeof api.Session = SessionClass

interface Classes {
  Store: typeof Store
  MemoryStore: typeof MemoryStore
  Session: typeof Session
  Cookie: typeof Cookie
}

// Store factories are given the function, and look for these on it.
const classes: Classes = { Store, MemoryStore, Session, Cookie }

export default Object.assign(session, classes)
