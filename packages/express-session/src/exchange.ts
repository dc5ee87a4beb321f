import {
  type Exchange,
  type MaybePromise,
  type RequestFacts,
  type ResponseHeaders,
  SessionError,
  type SessionManager,
} from '@sess/core'
import { type CookieSecret, sign } from './codec.ts'
import { isConnectStore } from './connect/client.ts'
import { type Cookie, reviveCookie } from './cookie.ts'
import { CurrentSession } from './current.ts'
import type { Settings } from './options.ts'
import { isSecure, type Request } from './request.ts'
import { standsFor } from './session.ts'

/**
 * Turns express-session's options into what the engine is asked for. The engine still decides
 * whether a write may happen, and whether a cookie may leave.
 */
export class DropInExchange implements Exchange<object> {
  readonly #request: Request
  readonly #settings: Settings
  readonly #secret: CookieSecret
  readonly #current: CurrentSession
  /** What the app put in the place of a session object: nothing, or a Proxy around it. */
  #substitute: { readonly value: unknown; readonly of: object } | undefined
  /** The ID that the app has unset, which tells express-session to leave the session unsaved. */
  #unsetId: string | undefined
  #setCookie: string | undefined

  constructor(request: Request, settings: Settings, secret: CookieSecret) {
    this.#request = request
    this.#settings = settings
    this.#secret = secret
    this.#current = new CurrentSession(request, settings)
  }

  open(manager: SessionManager, facts: RequestFacts): MaybePromise<this> {
    return this.#current.open(manager, facts)?.then(() => this) ?? this
  }

  get session(): object {
    const current = this.#current
    if (current.leaving) return current.leaving
    if (this.#substitute?.of === current.engine.session) return this.#substitute.value as object
    return (current.origin === 'destroyed' ? undefined : current.session) as object
  }

  get id(): string {
    return this.#current.id
  }

  assign(value: unknown): void {
    const { engine, origin } = this.#current
    if (!value || standsFor(value, engine.session)) {
      this.#substitute = { value, of: engine.session }
    } else if (origin !== 'destroyed') {
      const { cookie } = this.#current.session
      this.#substitute = undefined
      engine.assign(value)
      engine.session.cookie ??= cookie
    }
  }

  /** For `req.sessionID = value`. It passes unless it would put the session under another ID. */
  assignId(value: unknown): boolean {
    if (value && typeof value === 'string') return value === this.id
    this.#unsetId = this.id
    return true
  }

  /** For `store.generate(req)`. A failure comes up again in the commit. */
  generate(): void {
    this.#current.engine.session.regenerate()
  }

  commit(status: number): MaybePromise<void> {
    const finished = this.#current.calls.finished()
    if (finished) return finished.then(() => this.commit(status))
    if (this.#prepare()) return this.#current.engine.commit(status)
  }

  abandon(): void {
    const finished = this.#current.calls.finished()
    if (finished) return void finished.then(() => this.abandon())
    this.#current.headersSent = true
    if (this.#prepare()) this.#current.engine.abandon()
  }

  responseHeaders(setCookie: unknown = []): ResponseHeaders | undefined {
    const line = this.#outgoingCookie()
    this.#current.headersSent = true
    return line ? { 'set-cookie': [...[setCookie].flat().map(String), line] } : undefined
  }

  /** The `Set-Cookie` of a response that cannot wait for a commit: what is stored by now counts. */
  handshakeCookies(setCookie: unknown): string[] | undefined {
    try {
      this.#prepare()
    } catch {
      // Nobody could be told, and an exception here would end the process.
    }
    return this.responseHeaders(setCookie)?.['set-cookie']
  }

  #outgoingCookie(): string | undefined {
    const { control, engine, replacedCookie } = this.#current
    // With nothing stored the engine is not told that the headers are leaving. So a session can
    // still begin, with no cookie, as in express-session.
    const isConfirmed = control.state === 'stored' && engine.responseHeaders() !== undefined
    if (isConfirmed && this.#setCookie) return this.#setCookie
    // A browser that kept a replaced ID would be taken for a straggler, and could store nothing.
    return replacedCookie && clearing(replacedCookie, this.#settings.name)
  }

  /** Whether there is anything to commit. */
  #prepare(): boolean {
    const current = this.#current
    const { saveUninitialized, unsetDestroys } = this.#settings
    this.#setCookie = undefined
    if (current.origin === 'destroyed') return true
    // Read from the request, as `delete req.session` goes past `assign`.
    if (!this.#request.session) {
      // A failure comes up again in the commit.
      if (unsetDestroys) current.end().catch(() => {})
      return unsetDestroys
    }
    if (this.#unsetId === current.id) return false
    if (current.origin === 'loaded') {
      this.#prepareLoaded()
      return true
    }
    const { state } = current.control
    const isWanted = (saveUninitialized && state !== 'gone') || current.isModified()
    if (!isWanted && state !== 'stored') return false
    current.prepare()
    if (isWanted) this.#prepareCookie()
    return true
  }

  #prepareLoaded(): void {
    const current = this.#current
    const { resave, rolling, store } = this.#settings
    current.prepare()
    // A connect store may count from the last touch by a clock that only it knows.
    if (!current.refreshed && resave) current.control.renew('record')
    else if (!current.refreshed && isConnectStore(store) && store.touch) current.control.touch()
    current.refreshed = true
    const { expires } = current.session.cookie
    if (rolling || (expires !== null && expires !== undefined && current.isModified())) {
      this.#prepareCookie()
    }
  }

  #prepareCookie(): void {
    const { session, control, origin, headersSent } = this.#current
    const { name, proxy } = this.#settings
    if (headersSent || (session.cookie.secure && !isSecure(this.#request, proxy))) return
    try {
      this.#setCookie = session.touch().cookie.serialize(name, sign(control.id, this.#secret))
    } catch (cause) {
      const message = `req.session.cookie gives no valid cookie: ${(cause as Error).message}`
      throw new SessionError('SESS_INVALID_ARGUMENT', message, { cause })
    }
    // A session that this request has made needs no second look at the store.
    if (origin === 'loaded') control.renew('cookie')
  }
}

function clearing(cookie: Cookie, name: string): string {
  return Object.assign(reviveCookie(cookie), { expires: new Date(0) }).serialize(name, '')
}
