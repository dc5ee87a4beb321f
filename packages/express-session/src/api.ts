// The classes as apps see them. Each is assignable to and from its namesake in
// @types/express-session, so that stores and helpers typed for that package fit. Private members
// would prevent that, which is why the implementations are not exported as types.
import type { EventEmitter } from 'node:events'

// biome-ignore lint/suspicious/noExplicitAny: where no one type suits both packages
type Loose = any

export type Callback = (error?: Loose) => void
export type RecordCallback = (error: Loose, session?: SessionData | null) => void

/** The `cookie` option. */
export interface CookieOptions {
  /** Milliseconds. With neither this nor `expires`, the cookie ends when the browser closes. */
  maxAge?: number | null | undefined
  expires?: Date | null | undefined
  /** Default `'/'`. Requests outside this path get no session. */
  path?: string | undefined
  domain?: string | undefined
  /** Default `true`. */
  httpOnly?: boolean | undefined
  /** With `true`, no cookie is sent over plain HTTP. `'auto'` follows the connection. */
  secure?: boolean | 'auto' | undefined
  /** `true` is `'strict'`. `'auto'` is `'none'` over HTTPS and `'lax'` otherwise. */
  sameSite?: boolean | 'lax' | 'strict' | 'none' | 'auto' | undefined
  partitioned?: boolean | undefined
  priority?: 'low' | 'medium' | 'high' | undefined
  /** Has no effect, as in express-session: the cookie is always signed. */
  signed?: boolean | undefined
  /** Has no effect, as in express-session. */
  encode?: ((value: string) => string) | undefined
}

/** `req.session.cookie`: one session's attributes and lifetime, which are stored with it. */
export declare class Cookie {
  constructor(options?: CookieOptions | null)
  /** The lifetime that each use of the session starts again. */
  originalMaxAge: number | null
  /** Milliseconds until `expires`, or `null` for a cookie that ends with the browser. */
  maxAge?: Loose
  expires?: CookieOptions['expires']
  path?: CookieOptions['path']
  domain?: CookieOptions['domain']
  httpOnly?: CookieOptions['httpOnly']
  secure?: CookieOptions['secure']
  sameSite?: Loose
  partitioned?: CookieOptions['partitioned']
  priority?: CookieOptions['priority']
  signed?: CookieOptions['signed']
  _expires?: CookieOptions['expires']
  /** The attributes as a record holds them. */
  readonly data?: Loose
  /** `serialize(name, value)` gives a `Set-Cookie` line with these attributes. */
  serialize?: Loose
  toJSON?: Loose
}

// biome-ignore lint/suspicious/noTsIgnore: the name exists only in some apps
/** @ts-ignore It is `any` unless @types/express-session is loaded, as most stores' types do. */
type TheirStore = Express.SessionStore

/** The keys that the app has declared for express-session, so that it can leave them there. */
type TheirData = [unknown] extends [TheirStore]
  ? object
  : Omit<Parameters<TheirStore['set']>[1], 'cookie'>

/**
 * The keys of an app's session. Add yours with
 * `declare module '@sess/express-session' { interface SessionData { userId: string } }`.
 */
export interface SessionData extends TheirData {
  cookie: Cookie
}

/** `req.session`. Its own properties are `cookie` and the data. */
export declare class Session {
  constructor(request: Loose, data?: object | null)
  id: string
  readonly req?: Loose
  cookie: Cookie
  /** Stores the changes now. It fails with `SESS_ENDED` if the session has ended. */
  save(callback?: Callback): this
  /** Drops the changes and reads the session again. */
  reload(callback?: Callback): this
  /** Ends the session and unsets `req.session`. */
  destroy(callback?: Callback): this
  /** Ends the session and puts a new, empty one on the request. */
  regenerate(callback?: Callback): this
  /** Starts the cookie's lifetime again. Every response does this by itself. */
  touch(): this
  resetMaxAge(): this
}

/** What express-session stores extend. */
export declare abstract class Store extends EventEmitter {
  abstract get(id: string, callback: RecordCallback): void
  abstract set(id: string, session: SessionData, callback?: Callback): void
  abstract destroy(id: string, callback?: Callback): void
  touch?(id: string, session: SessionData, callback?: Callback): void
  /** Some stores give a list, and others an object by ID. */
  all?(callback: (error: Loose, all?: Loose) => void): void
  length?(callback: (error: Loose, length?: number) => void): void
  clear?(callback?: Callback): void
  /** Gives the request a new session. The middleware adds this method. */
  generate?(request: object): void
  /** Ends the request's session and gives it a new one. */
  regenerate(request: Loose, callback: Callback): void
  /** Reads a session outside any request. */
  load(id: string, callback: (error: Loose, session?: SessionData) => void): void
  /** Puts a record's data on `request.session`. */
  createSession(request: Loose, record: SessionData): Session & SessionData
}

/** The default store, for development: a record is dropped only when it is read after its end. */
export declare class MemoryStore extends Store {
  /** JSON by ID. */
  sessions: Record<string, string>
  get(id: string, callback: RecordCallback): void
  set(id: string, session: SessionData, callback?: Callback): void
  destroy(id: string, callback?: Callback): void
  override touch(id: string, session: SessionData, callback?: Callback): void
  override all(callback: (error: Loose, all?: Record<string, SessionData>) => void): void
  override length(callback: (error: Loose, length?: number) => void): void
  override clear(callback?: Callback): void
}

/** What the middleware puts on a request. */
export interface SessionRequest {
  session: Session & Partial<SessionData>
  sessionID: string
  sessionStore: Store & { generate(request: object): void }
}
