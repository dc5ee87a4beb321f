import {
  type Exchange,
  type MaybePromise,
  type RequestFacts,
  type SessionControl,
  SessionError,
  type SessionManager,
} from '@sess/core'
import type { Callback } from './api.ts'
import { Calls } from './calls.ts'
import { Cookie, reviveCookie } from './cookie.ts'
import type { Settings } from './options.ts'
import { idleTimeoutOf, isRecord } from './record.ts'
import { isSecure, type Request } from './request.ts'
import {
  NOT_LOADED,
  type Operations,
  RESERVED,
  type Session,
  sessionWith,
  setId,
} from './session.ts'

/** A request's session object as express-session presents it, with the engine behind its methods. */
export class CurrentSession implements Operations {
  control!: SessionControl
  engine!: Exchange<Session>
  /** A copy, so that `genid` can read `req.sessionID` and `destroy` leaves it in place. */
  id!: string
  /** `loaded` means that the browser has this session's ID. */
  origin: 'new' | 'loaded' | 'regenerated' | 'destroyed' = 'new'
  /** Whether the record has been written or its deadline moved during this request. */
  refreshed = false
  /** The browser's cookie, once this request has left it with an ID that was replaced. */
  replacedCookie: Cookie | undefined
  /** `req.session` from before `regenerate`, while `genid` runs: apps put their user in the ID. */
  leaving: object | undefined
  headersSent = false
  readonly calls = new Calls()
  readonly #request: Request
  readonly #settings: Settings
  /** The cookie that came with the request, unless it led nowhere. */
  #browserCookie: Cookie | undefined
  #dataAtStart: string | undefined = '{}'

  constructor(request: Request, settings: Settings) {
    this.#request = request
    this.#settings = settings
  }

  open(manager: SessionManager, facts: RequestFacts): MaybePromise<void> {
    const create = (control: SessionControl) => {
      this.control = control
      return sessionWith(this.#request, this)
    }
    const start = (engine: Exchange<Session>) => {
      this.engine = engine
      this.#takeId()
      const { state } = this.control
      if (state === 'stored') {
        this.origin = 'loaded'
        this.#dataAtStart = dataText(engine.session)
        this.#showDeadline()
      }
      // Made now, so that wrong options from a `cookie` function reach the error handler.
      const { cookie } = this.session
      if (state !== 'new') this.#browserCookie = cookie
    }
    const opened = manager.open(facts, { create, reserved: RESERVED })
    return opened instanceof Promise ? opened.then(start) : start(opened)
  }

  /** The cookie is added on first use, as the engine would store one that followed `destroy`. */
  get session(): Session {
    const { session } = this.engine
    const cookie: unknown = session.cookie
    if (cookie instanceof Cookie) return session
    session.cookie = isRecord(cookie) ? reviveCookie(cookie) : this.#newCookie()
    return session
  }

  /** Whether the ID or the data have changed. The cookie does not count. */
  isModified(): boolean {
    return this.origin === 'regenerated' || dataText(this.engine.session) !== this.#dataAtStart
  }

  /** Tells the engine of the cookie's lifetime, ahead of a commit. */
  prepare(): void {
    this.control.setIdleTimeout(idleTimeoutOf(this.session.cookie))
    // The engine drops an ID that it failed to store.
    if (this.control.id !== this.id) this.#takeId()
  }

  save(_: Session, done: Callback): void {
    this.calls.start(async () => {
      if (this.origin === 'destroyed') {
        throw new SessionError('SESS_ENDED', 'The session has been destroyed.')
      }
      // A second click on "sign out" has nothing to save, and is no error.
      if (this.control.state === 'gone' && this.origin === 'new' && !this.isModified()) return
      this.prepare()
      this.control.renew('record')
      await this.control.save()
      this.refreshed = true
    }, done)
  }

  reload(_: Session, done: Callback): void {
    this.calls.start(async () => {
      if (this.origin === 'destroyed' || this.control.state === 'new') throw notLoaded()
      await this.control.reload().catch((error) => {
        throw error.code === 'SESS_ENDED' ? notLoaded() : error
      })
      this.#showDeadline()
    }, done)
  }

  destroy(_: Session, done: Callback): void {
    this.calls.start(() => this.end(), done)
  }

  regenerate(_: Session, done: Callback): void {
    this.calls.start(async () => {
      if (this.headersSent) throw tooLate()
      await this.#startAfresh()
      this.replacedCookie = this.#browserCookie
    }, done)
  }

  async end(): Promise<void> {
    const isStraggler = this.origin === 'new' && this.control.state === 'gone'
    this.origin = 'destroyed'
    await this.control.destroy()
    if (isStraggler) this.replacedCookie = this.#browserCookie
  }

  #startAfresh(): Promise<void> {
    this.leaving = this.#request.session as object | undefined
    try {
      const regenerating = this.control.regenerate(false)
      this.origin = 'regenerated'
      this.#takeId()
      return regenerating
    } finally {
      this.leaving = undefined
    }
  }

  #takeId(): void {
    this.id = this.control.id
    setId(this.engine.session, this.id)
  }

  #showDeadline(): void {
    const { expiresAt } = this.control
    const { session } = this
    if (Number.isFinite(expiresAt)) session.cookie = reviveCookie(session.cookie.data, expiresAt)
  }

  #newCookie(): Cookie {
    const cookie = new Cookie(this.#settings.cookieFor(this.#request))
    const secure = isSecure(this.#request, this.#settings.proxy)
    if (cookie.secure === 'auto') cookie.secure = secure
    if (cookie.sameSite === 'auto') cookie.sameSite = secure ? 'none' : 'lax'
    return cookie
  }
}

/** `undefined` for data that cannot be stored, which the commit then reports. */
function dataText(session: Session): string | undefined {
  try {
    return JSON.stringify({ ...session, cookie: undefined })
  } catch {
    return undefined
  }
}

function notLoaded(): SessionError {
  return new SessionError('SESS_ENDED', NOT_LOADED)
}

function tooLate(): SessionError {
  return new SessionError(
    'SESS_HEADERS_SENT',
    "regenerate() needs a new cookie, and the response's headers have been sent. Do it before the response starts or the connection is upgraded.",
  )
}
