import { SessionError } from '../contracts/errors.ts'
import type { RequestFacts, ResponseHeaders } from '../contracts/exchange.ts'
import type { Config } from '../options/config.ts'
import { getOwn } from '../records/own.ts'
import type { Carrier, CookieContent, VerifiedCookie } from './carrier.ts'
import { MAX_COOKIE_BYTES } from './chunks.ts'
import { mergeSetCookie } from './header.ts'
import { NamedCodec } from './named-codec.ts'

/** What a client sends before it has a session, and what it gets at logout. */
const NONE = 'none'

/** The `header` option: the value that a cookie would hold, for clients that keep no cookies. */
export class SessionHeader implements Carrier {
  readonly name: string
  readonly secure = false
  readonly usesCookies = false
  readonly #lowerCaseName: string
  readonly #codec: NamedCodec
  readonly #limit: number

  constructor(name: string, config: Config) {
    this.name = name
    this.#lowerCaseName = name.toLowerCase()
    // No cookie's name has a colon, so a cookie and a header cannot stand in for each other.
    this.#codec = new NamedCodec(`header:${this.#lowerCaseName}`, config)
    this.#limit = config.cookie.chunks * MAX_COOKIE_BYTES
  }

  /** Whether the request has the header at all. Even an empty one keeps cookies out of it. */
  isUsedBy(request: RequestFacts): boolean {
    return this.#valueIn(request) !== undefined
  }

  isIn(request: RequestFacts): boolean {
    return this.isUsedBy(request)
  }

  read(request: RequestFacts): VerifiedCookie[] {
    const value = this.#valueIn(request) ?? NONE
    const verified = value === NONE ? undefined : this.#codec.verify(value)
    return verified ? [verified] : []
  }

  issue(content: CookieContent): string[] {
    const value = this.#codec.seal(content)
    if (value.length <= this.#limit) return [value]
    throw new SessionError(
      'SESS_COOKIE_TOO_LARGE',
      `The session needs ${value.length} bytes in the ${this.name} header, and the limit is ${this.#limit}. Keep less in it, or use a store.`,
    )
  }

  clear(): string[] {
    return [NONE]
  }

  responseHeaders([value]: readonly string[], setCookie: unknown): ResponseHeaders {
    return {
      'set-cookie': mergeSetCookie(setCookie, []),
      'cache-control': 'no-store',
      [this.#lowerCaseName]: value,
    }
  }

  #valueIn(request: RequestFacts): string | undefined {
    const name = this.#lowerCaseName
    const value = request.header ? request.header(name) : getOwn(request.headers, name)
    return value === undefined || value === null ? undefined : String(value).trim()
  }
}
