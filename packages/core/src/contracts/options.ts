import type { Duration } from './duration.ts'
import type { SessionEvent } from './events.ts'
import type { Codec, IdGenerator, Layout, Serializer } from './formats.ts'
import type { MaybePromise } from './maybe.ts'
import type { SessionValues } from './session.ts'
import type { Store } from './store.ts'

/** A user's ID. A number and its text are the same user. */
export type UserId = string | number | bigint

/** An ID with a text form of its own, such as an ObjectId. It is the same user as that text. */
export interface ObjectUserId {
  toString(): string
}

/** The options of `session()` and `createSessions()`. `Request` is the framework's own type. */
export interface SessionOptions<Request = unknown> {
  /**
   * 32 bytes or more, or a list: the first writes, all read, and a cookie under an older one is
   * reissued. Required unless `codec` is given.
   */
  secret?: Secret | undefined
  /** Where sessions live. With none, the whole session lives in an encrypted cookie. */
  store?: Store | undefined
  /** How long a session lasts unused. Default `'24h'`. */
  idleTimeout?: Duration | undefined
  /** How long a session lasts after its login, however much it is used. Default `'30d'`. */
  absoluteTimeout?: Duration | undefined
  cookie?: CookieOptions | undefined
  /** A header, such as `'X-Session'`, that carries the session of a request that sends it. */
  header?: string | undefined
  /**
   * Whose session this is, or `undefined` for a visitor's. A change of user then rotates the ID,
   * and the manager can list and revoke a user's sessions. It must accept empty data.
   */
  user?: ((data: Readonly<SessionValues>) => UserId | ObjectUserId | null | undefined) | undefined
  /** A login beyond this many ends the user's oldest session. Needs `user` and `store`. */
  maxSessionsPerUser?: number | undefined
  /** Encrypts records in the store. `'required'` also refuses records that are not encrypted. */
  encrypt?: boolean | 'required' | undefined
  /** What encrypts cookie-only sessions and records. Default `'xchacha20-poly1305'`. */
  cipher?: CipherName | undefined
  /** A store that lets cookie-only sessions be ended for good. */
  revocations?: Store | undefined
  /** How long a load or a commit may wait for the store before it is a 503. Default `'2s'`. */
  storeTimeout?: Duration | undefined
  /** The most bytes that a serialized session may have. Default 1 MiB. */
  maxSize?: number | undefined
  /** Requests for which this returns `true` get no session and cost no store call. */
  skip?: ((request: Request) => boolean) | undefined
  /** Receives events for logs and metrics. What it throws breaks no request. */
  onEvent?: ((event: SessionEvent) => unknown) | undefined
  /** Replaces the default: signed for an ID, encrypted for a whole session. */
  codec?: Codec | undefined
  /** Replaces the default of 192 random bits. */
  ids?: IdGenerator | undefined
  /** Replaces the native record format. */
  serializer?: Serializer | undefined
  /** Where flash messages and CSRF secrets go, when another system shares them. */
  layout?: Layout | undefined
  /**
   * Where sessions were kept until now: `importedSessions(...)`, or options such as those of
   * `expressSessions(...)`. Each of those sessions moves here on its next request.
   */
  upgradeFrom?: SessionOptions<never> | ImportedSessions | undefined
}

/** The options of `importedSessions()`. */
export interface ImportedSessionsOptions<Name extends string = string> {
  /** The names of the old library's cookies, a signature's too. */
  cookies: readonly Name[]
  /**
   * Gets the percent-decoded values of those cookies that the request has, and gives the session's
   * data, or `undefined` for none. Throwing means a damaged cookie. If the old store is down, throw
   * `new SessionError('SESS_STORE_FAILED', message)`, which is a 503.
   */
  read(cookies: Partial<Record<Name, string>>): MaybePromise<object | null | undefined>
  /** The old cookies' path, to clear them by. The default is that of ours. */
  path?: string | undefined
  /** The old cookies' domain, to clear them by. The default is that of ours. */
  domain?: string | undefined
}

/** What `importedSessions()` returns. It has none of the options of `SessionOptions`. */
export type ImportedSessions = ImportedSessionsOptions & {
  [Option in Exclude<keyof SessionOptions, 'upgradeFrom'>]?: undefined
}

/** The codecs that core falls back on. They are passed in because they depend on core. */
export interface DefaultCodecs {
  signed(options: { secret: Secret }): Codec
  encrypted(options: { secret: Secret; purpose?: string; cipher?: CipherName }): Codec
}

/** A cipher to write with. Values under either one open. */
export type CipherName = 'xchacha20-poly1305' | 'aes-256-gcm'

/** At least 32 bytes, or a list of such secrets: the first writes and all of them read. */
export type Secret = string | Uint8Array | ReadonlyArray<string | Uint8Array>

/** The session cookie's name and attributes. */
export interface CookieOptions {
  /** By default `__Host-sid`, `__Secure-sid` or `sid`: the strictest that the attributes allow. */
  name?: string | undefined
  /** Default `'/'`. */
  path?: string | undefined
  /** By default the cookie goes to the exact host alone. */
  domain?: string | undefined
  /** Default `'auto'`: Secure when the request came over TLS or a proxy header says that it did. */
  secure?: boolean | 'auto' | undefined
  /** Default `true`. */
  httpOnly?: boolean | undefined
  /** Default `'lax'`. `false` leaves the attribute out. */
  sameSite?: 'lax' | 'strict' | 'none' | false | undefined
  /** Default `false`. */
  partitioned?: boolean | undefined
  priority?: 'low' | 'medium' | 'high' | undefined
  /** Default `true`. `false` leaves out `Max-Age`, so the cookie ends when the browser closes. */
  persistent?: boolean | undefined
  /** How many cookies of 4096 bytes a session may fill. Default `1`. */
  chunks?: 1 | 2 | 3 | undefined
}
