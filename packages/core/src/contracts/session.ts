import type { Duration } from './duration.ts'

/**
 * The keys of an app's session. Add yours through the binding that you installed:
 * `declare module '@sess/express' { interface SessionData { userId: string } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps fill it by declaration merging
export interface SessionData {}

// biome-ignore lint/suspicious/noExplicitAny: an app that declares nothing asks for no checks
type AnyValues = Record<string, any>

/** A session's data, each key optional. Until `SessionData` has a key, any key is allowed. */
export type SessionValues = [keyof SessionData] extends [never] ? AnyValues : Partial<SessionData>

/** Gets the error, or nothing on success. */
export type SessionCallback = (error?: Error) => void

export interface RegenerateOptions {
  /** `true` carries all data over to the new ID, and a list carries those keys. */
  keep?: boolean | readonly string[] | undefined
}

/** The reserved members of a session. */
export interface SessionMembers {
  /** The session's secret ID. For logs and pages use `sessionHandle(session)`. */
  readonly id: string
  /** This session's cookie and lifetime. */
  readonly cookie: SessionCookie
  /** Ends this ID and starts a new one, with no data unless `keep` says so. Call it at login. */
  regenerate(options?: RegenerateOptions): Promise<void>
  regenerate(callback: SessionCallback): void
  regenerate(options: RegenerateOptions, callback: SessionCallback): void
  /** Ends the session and clears its cookie. Data set afterwards start a new session. */
  destroy(): Promise<void>
  destroy(callback: SessionCallback): void
  /** Stores the changes now, as the response would. Fails with `SESS_ENDED` if the session has. */
  save(): Promise<void>
  save(callback: SessionCallback): void
  /** Drops the changes and reads the session again. Fails with `SESS_ENDED` if it has ended. */
  reload(): Promise<void>
  reload(callback: SessionCallback): void
  /** Restarts the idle timeout at the next commit, even if it was restarted a moment ago. */
  touch(): void
  /**
   * Reads, changes and stores the data as one atomic step, and resolves to what `change` returned.
   * `change` may run more than once, so it must only change `data`.
   */
  update<T>(change: (data: SessionValues) => T): Promise<T>
  /** Reads any key, reserved names too. */
  get<Key extends keyof SessionValues & string>(key: Key): SessionValues[Key]
  get(key: string): unknown
  /** Sets any key, reserved names too. `undefined` deletes it. */
  set<Key extends string>(
    key: Key,
    value: Key extends keyof SessionValues ? SessionValues[Key] : unknown,
  ): void
}

/** A request's session. Data are plain properties, and changes are stored before the response. */
export type Session = SessionMembers & SessionValues

/** A session's cookie. The attributes are the app's, and the lifetime can be this session's own. */
export interface SessionCookie {
  readonly name: string
  readonly path: string
  readonly domain: string | undefined
  readonly secure: boolean
  readonly httpOnly: boolean
  readonly sameSite: 'lax' | 'strict' | 'none' | false
  /** How long the session lasts unused. It reads as milliseconds. */
  get idleTimeout(): number
  set idleTimeout(value: Duration)
  /** How long the session lasts after its login. It reads as milliseconds. */
  get absoluteTimeout(): number
  set absoluteTimeout(value: Duration)
  /** Whether the cookie outlives the browser. */
  persistent: boolean
  /**
   * Milliseconds until the browser drops the cookie, or `null` if that is when it closes. Setting
   * it is "remember me": the session lasts that long from now, used or not.
   */
  get maxAge(): number | null
  set maxAge(value: Duration | null)
  /** `maxAge` as a date. */
  expires: Date | null
}
