import type { RequestFacts } from '../contracts/exchange.ts'
import type { Config } from '../options/config.ts'
import type { Carrier, VerifiedCookie } from './carrier.ts'
import { CookieJar } from './jar.ts'
import { SessionHeader } from './session-header.ts'
import { cameOverHttps } from './transport.ts'

/** A request's way of carrying its session, and the genuine values that came that way. */
export interface Incoming {
  readonly carrier: Carrier
  readonly cookies: readonly VerifiedCookie[]
}

/** Picks the carrier for each request. */
export class Carriers {
  /** The request headers that can carry a session. */
  readonly headerNames: readonly string[]
  readonly #secure: boolean | 'auto'
  readonly #secureJar: CookieJar
  readonly #plainJar: CookieJar
  readonly #header: SessionHeader | undefined

  constructor(config: Config) {
    const { header } = config
    this.headerNames = header === undefined ? ['Cookie'] : ['Cookie', header]
    this.#secure = config.cookie.secure
    this.#secureJar = new CookieJar(config, true)
    this.#plainJar = new CookieJar(config, false)
    this.#header = header === undefined ? undefined : new SessionHeader(header, config)
  }

  read(request: RequestFacts): Incoming {
    const header = this.#header
    if (header?.isUsedBy(request)) return { carrier: header, cookies: header.read(request) }
    const carrier = this.jarFor(request)
    const secureJar = this.#secureJar
    if (this.#secure === 'auto' && carrier.name !== secureJar.name) {
      // Browsers send the prefixed name over HTTPS alone, so this is a plain hop behind it.
      const cookies = secureJar.read(request)
      if (cookies.length > 0) return { carrier: secureJar, cookies }
    }
    return { carrier, cookies: carrier.read(request) }
  }

  jarFor(request: RequestFacts): CookieJar {
    const isSecure = this.#secure === 'auto' ? cameOverHttps(request) : this.#secure
    return isSecure ? this.#secureJar : this.#plainJar
  }
}
