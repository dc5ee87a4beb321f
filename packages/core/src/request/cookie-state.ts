import { setImmediate } from 'node:timers'
import type { Snapshot } from '../backends/backend.ts'
import { SessionError } from '../contracts/errors.ts'
import type { RequestFacts, ResponseHeaders } from '../contracts/exchange.ts'
import type { Carrier } from '../cookies/carrier.ts'
import type { Engine } from './engine.ts'

/** The cookie that is waiting to leave with a response. It describes only what has been committed. */
export class CookieState {
  readonly request: RequestFacts
  readonly carrier: Carrier
  readonly #engine: Engine
  #waiting: Waiting | undefined
  #isTooLate = false

  constructor(engine: Engine, request: RequestFacts, carrier: Carrier) {
    this.#engine = engine
    this.request = request
    this.carrier = carrier
  }

  get cameWithRequest(): boolean {
    return this.carrier.isIn(this.request)
  }

  /** The response's headers have been sent, or never will be. */
  get isTooLate(): boolean {
    return this.#isTooLate
  }

  /** Whether a session's cookie is waiting, as opposed to none or a cleared one. */
  get isWaiting(): boolean {
    return this.#waiting !== undefined && this.#waiting.trust !== 'cleared'
  }

  /** Whether the session may have ended since its cookie was readied. */
  get needsConfirming(): boolean {
    return this.#waiting?.trust === 'lapsed' && !this.#isTooLate
  }

  /** Throws if `action`, which needs a new cookie, comes too late for one. */
  require(action: string): void {
    if (!this.#isTooLate) return
    throw new SessionError(
      'SESS_HEADERS_SENT',
      `${action} needs a new cookie, and the response's headers have been sent. Do it before the response starts or the connection is upgraded.`,
    )
  }

  /** The lines that would give the browser this session. It throws if they are too large. */
  issue(id: string, snapshot: Snapshot): readonly string[] {
    const { backend, config } = this.#engine
    const { meta } = snapshot
    const now = Date.now()
    const seconds = Math.max(Math.ceil((config.lifetime.end(meta, now) - now) / 1000), 0)
    const maxAge = (meta.persistent ?? config.cookie.persistent) ? seconds : undefined
    return this.carrier.issue(backend.cookieFor(id, snapshot, now), maxAge, this.request)
  }

  /**
   * `mayEndEarly` says that another request could end the session before this response leaves. The
   * cookie would then overwrite a later login's, so it is trusted for this turn of the event loop.
   */
  set(lines: readonly string[], { mayEndEarly }: { mayEndEarly: boolean }): void {
    const waiting: Waiting = { lines, trust: 'sure' }
    this.#waiting = waiting
    if (mayEndEarly && !this.#engine.backend.needsCookieToEnd) setImmediate(lapse, waiting)
  }

  /** The backend has just shown the session to be alive. */
  confirm(): void {
    if (this.#waiting?.trust === 'lapsed') this.set(this.#waiting.lines, { mayEndEarly: true })
  }

  clear(): void {
    this.#waiting = { lines: this.carrier.clear(this.request), trust: 'cleared' }
  }

  withdraw(): void {
    this.#waiting = undefined
  }

  /** The headers for the response, given its own `Set-Cookie`. No cookie can follow these. */
  send(setCookie: unknown): ResponseHeaders | undefined {
    this.#isTooLate = true
    if (!this.#waiting) return undefined
    const obsolete = this.#engine.upgrade?.clearCookies(this.request, this.carrier) ?? []
    return this.carrier.responseHeaders([...this.#waiting.lines, ...obsolete], setCookie)
  }

  abandon(): void {
    this.#isTooLate = true
  }
}

interface Waiting {
  readonly lines: readonly string[]
  trust: 'sure' | 'lapsed' | 'cleared'
}

function lapse(waiting: Waiting): void {
  waiting.trust = 'lapsed'
}
