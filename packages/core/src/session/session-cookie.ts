import { inspect } from 'node:util'
import type { Duration } from '../contracts/duration.ts'
import { SessionError } from '../contracts/errors.ts'
import type { SessionCookie } from '../contracts/session.ts'
import { checkOneOf } from '../options/checks.ts'
import type { Config } from '../options/config.ts'
import type { CookieRules } from '../options/cookie-options.ts'
import { checkTimeout } from '../options/duration.ts'
import { setLifetime } from '../request/actions.ts'
import type { RequestExchange } from '../request/request-exchange.ts'

/** JSON has no `Infinity`, and no session lasts for a thousand years. */
const FOREVER = 1000 * 365 * 24 * 3600 * 1000

export class LiveCookie implements SessionCookie {
  readonly name: string
  readonly path: string
  readonly domain: string | undefined
  readonly secure: boolean
  readonly httpOnly: boolean
  readonly sameSite: CookieRules['sameSite']
  readonly #exchange: RequestExchange
  readonly #config: Config

  constructor(exchange: RequestExchange) {
    const { carrier } = exchange.current.cookie
    const { config } = exchange.current.engine
    this.name = carrier.name
    this.path = config.cookie.path
    this.domain = config.cookie.domain
    this.secure = carrier.secure
    this.httpOnly = config.cookie.httpOnly
    this.sameSite = config.cookie.sameSite
    this.#exchange = exchange
    this.#config = config
    // Attributes are set for the whole app, so changing one here must not seem to work.
    Object.freeze(this)
  }

  get idleTimeout(): number {
    return this.#config.lifetime.idleTimeout(this.#exchange.current.meta)
  }

  set idleTimeout(value: Duration) {
    setLifetime(this.#exchange.current, { idleTimeout: timeout('idleTimeout', value) })
  }

  get absoluteTimeout(): number {
    return this.#config.lifetime.absoluteTimeout(this.#exchange.current.meta)
  }

  set absoluteTimeout(value: Duration) {
    setLifetime(this.#exchange.current, { absoluteTimeout: timeout('absoluteTimeout', value) })
  }

  get persistent(): boolean {
    return this.#exchange.current.meta.persistent ?? this.#config.cookie.persistent
  }

  set persistent(value: boolean) {
    setLifetime(this.#exchange.current, {
      persistent: checkOneOf('cookie.persistent', value, [true, false]),
    })
  }

  get maxAge(): number | null {
    const now = Date.now()
    return this.persistent
      ? this.#config.lifetime.end(this.#exchange.current.meta, now) - now
      : null
  }

  set maxAge(value: Duration | null) {
    // Code written for express-session also says `false` or `undefined`.
    if (!value && value !== 0 && !Number.isNaN(value)) {
      this.persistent = false
      return
    }
    const span = timeout('maxAge', value)
    setLifetime(this.#exchange.current, {
      createdAt: Date.now(),
      idleTimeout: span,
      absoluteTimeout: span,
      persistent: true,
    })
  }

  get expires(): Date | null {
    const { maxAge } = this
    return maxAge === null ? null : new Date(Date.now() + maxAge)
  }

  set expires(value: Date | null) {
    if (value && !(value instanceof Date && value.getTime() > Date.now())) {
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        'cookie.expires takes a Date in the future, or null. To end the session, call destroy().',
      )
    }
    this.maxAge = value ? `${Math.max(value.getTime() - Date.now(), 1)}ms` : null
  }

  toJSON(): object {
    const { idleTimeout, absoluteTimeout, persistent, maxAge, expires } = this
    return { ...this, idleTimeout, absoluteTimeout, persistent, maxAge, expires }
  }

  [inspect.custom](): object {
    return this.toJSON()
  }
}

function timeout(name: string, value: unknown): number {
  return Math.min(checkTimeout(`cookie.${name}`, value), FOREVER)
}
