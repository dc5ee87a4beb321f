import type { Data, SessionEntries } from './formats.ts'
import type { MaybePromise } from './maybe.ts'
import type { Session } from './session.ts'

/** Headers to set on the response, each in place of any that is there. */
export interface ResponseHeaders {
  readonly 'set-cookie': string[]
  readonly 'cache-control'?: string
}

/**
 * One request's session, as a binding sees it. Before the first byte of the response, a binding
 * waits for `commit` and then sets `responseHeaders`. It commits again before a stream ends.
 */
export interface Exchange<S = Session> {
  /** Read it each time: `regenerate` and `destroy` put a new object here. */
  readonly session: S
  readonly id: string
  /** The request headers that a signed-in response depends on. A visitor's has none. */
  readonly variesBy?: readonly string[] | undefined
  /** For `request.session = value`: `null` destroys the session, and an object replaces its data. */
  assign(value: unknown): void
  /**
   * Stores the changes. `status` is that of the response that is waiting. An error belongs to the
   * framework's error handler. Only one is ever thrown, so the handler's own response gets through.
   */
  commit(status: number): MaybePromise<void>
  /** Commits when no response is left to carry an error, which becomes an event. */
  abandon(): void
  /**
   * The headers that tell the browser what has been committed, given the response's own
   * `Set-Cookie`. From here on, whatever needs a new cookie throws.
   */
  responseHeaders(setCookie?: unknown): ResponseHeaders | undefined
}

/** The operations behind a session object's members. */
export interface SessionControl extends SessionEntries {
  readonly id: string
  /** `gone` means that the ID was ended or replaced by another request, so nothing is stored. */
  readonly state: 'new' | 'stored' | 'gone'
  /** The stored record's deadline, as last seen. */
  readonly expiresAt: number | undefined
  /** For a format that keeps the idle timeout among the data. It causes no new cookie. */
  setIdleTimeout(milliseconds: number): void
  /** Has the next commit write a stored session's record, or send its cookie, although unchanged. */
  renew(what: 'record' | 'cookie'): void
  regenerate(keep: Keep): Promise<void>
  destroy(): Promise<void>
  save(): Promise<void>
  reload(): Promise<void>
  touch(): void
  update<T>(change: (data: Data) => T): Promise<T>
}

/** The kind of object that handlers get as their session. Its own properties are the data. */
export interface SessionView<S extends object> {
  create(control: SessionControl): S
  /** Names that the object's members take. Data under them are kept beside the object. */
  readonly reserved: ReadonlySet<string>
}

/** `true` keeps all data, and a list keeps those keys. */
export type Keep = boolean | readonly string[]

type HeaderText = string | readonly string[] | undefined

/** All that the engine learns about a request. */
export interface RequestFacts {
  /** By lower-case name. A repeated header is a list, or joined as Node joins it. */
  readonly headers: {
    readonly cookie?: HeaderText
    readonly forwarded?: HeaderText
    readonly 'x-forwarded-proto'?: HeaderText
    readonly 'user-agent'?: HeaderText
  }
  /** Any other header, by its lower-case name. Without this method, `headers` must have them all. */
  header?(name: string): string | null | undefined
  /** Whether the connection itself is encrypted. */
  readonly tls: boolean
  /** The client's address. Read only at a login, so it may be a getter. */
  readonly ip?: string | undefined
  /** Handed to `ids.generate`, and never looked at. */
  readonly context?: unknown
}
