import { callBack } from './callback.ts'
import type { Data } from './contracts.ts'
import { isObject } from './data/own.ts'
import { SessionError } from './errors.ts'
import type { SessionView } from './exchange.ts'
import type { Keep } from './request/origins.ts'
import type { RequestExchange } from './request/request-exchange.ts'
import { exchangeOf, SessionBase } from './session-base.ts'
import { LiveCookie, type SessionCookie } from './session-cookie.ts'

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

const NativeSession = class Session extends SessionBase {}

const behind = (session: unknown): RequestExchange => exchangeOf(session, "A session's method")

const members = {
  get id(): string {
    return behind(this).id
  },
  get cookie(): SessionCookie {
    return new LiveCookie(behind(this))
  },
  regenerate(first?: unknown, second?: unknown) {
    const [options, callback] = typeof first === 'function' ? [undefined, first] : [first, second]
    return promiseOrCall(() => behind(this).regenerate(keepOf(options)), callback)
  },
  destroy(callback?: unknown) {
    return promiseOrCall(() => behind(this).destroy(), callback)
  },
  save(callback?: unknown) {
    return promiseOrCall(() => behind(this).save(), callback)
  },
  reload(callback?: unknown) {
    return promiseOrCall(() => behind(this).reload(), callback)
  },
  touch() {
    behind(this).touch()
  },
  async update(change: (data: Data) => unknown) {
    if (typeof change !== 'function')
      throw invalidArgument('update() takes a function that changes the data.')
    return behind(this).update(change)
  },
  get(key: unknown) {
    return behind(this).get(String(key))
  },
  set(key: unknown, value: unknown) {
    behind(this).set(String(key), value)
  },
}

// Accessors on the prototype: they stay out of the data, and an assignment cannot hide one.
for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
  Object.defineProperty(NativeSession.prototype, name, {
    get: get ?? (() => value),
    set() {
      throw new SessionError(
        'SESS_RESERVED_KEY',
        `"${name}" is a member of every session. Pick another key, or use session.set('${name}', value).`,
      )
    },
  })
}

export const nativeView: SessionView<Session> = {
  create: (control) => new NativeSession(control) as object as Session,
  reserved: new Set(Object.keys(members)),
}

/** A name for the session that is safe to log or show. `revoke` and `listByUser` use the same. */
export function sessionHandle(session: object): string {
  const { visit, id } = exchangeOf(session, 'sessionHandle()')
  return visit.config.names.handleOf(id)
}

function promiseOrCall(start: () => Promise<void>, callback: unknown): Promise<void> | undefined {
  let result: Promise<void>
  try {
    result = start()
  } catch (error) {
    result = Promise.reject(error)
  }
  if (typeof callback !== 'function') return result
  callBack(result, callback as SessionCallback)
  return undefined
}

function keepOf(options: unknown = {}): Keep {
  // @fastify/passport passes the list of keys itself.
  const { keep = false, ...unknown } =
    isObject(options) && !Array.isArray(options) ? options : { keep: options }
  const valid =
    typeof keep === 'boolean' ||
    (Array.isArray(keep) && keep.every((key) => typeof key === 'string'))
  if (valid && Object.keys(unknown).length === 0) return keep as Keep
  throw invalidArgument(
    "regenerate() takes { keep: true } or a list of keys, as in { keep: ['cart'] }.",
  )
}

function invalidArgument(message: string): SessionError {
  return new SessionError('SESS_INVALID_ARGUMENT', message)
}
