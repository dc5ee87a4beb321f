import type { RequestFacts, ResponseHeaders } from '../contracts/exchange.ts'
import type { Config } from '../options/config.ts'
import type { CookieRules } from '../options/cookie-options.ts'
import type { Carrier, CookieContent, VerifiedCookie } from './carrier.ts'
import { chunkName, join, split, staleChunks } from './chunks.ts'
import { cookieHeader, cookieValues, expiredCookie, mergeSetCookie } from './header.ts'
import { NamedCodec } from './named-codec.ts'

/** Reads and writes the session cookie. There is one jar for Secure cookies and one for the rest. */
export class CookieJar implements Carrier {
  readonly name: string
  readonly secure: boolean
  readonly usesCookies = true
  readonly #attributes: string
  readonly #chunks: number
  readonly #codec: NamedCodec
  #warned = false

  constructor(config: Config, secure: boolean) {
    const rules = config.cookie
    this.name = rules.name ?? defaultName(rules, secure)
    this.secure = secure
    this.#attributes = attributesOf(rules, secure)
    this.#chunks = rules.chunks
    this.#codec = new NamedCodec(this.name, config)
  }

  isIn(request: RequestFacts): boolean {
    return cookieValues(cookieHeader(request), this.name).length > 0
  }

  read(request: RequestFacts): VerifiedCookie[] {
    const header = cookieHeader(request)
    const cookies: VerifiedCookie[] = []
    for (const first of cookieValues(header, this.name)) {
      const cookie = this.#codec.verify(join(first, header, this.name))
      if (cookie) cookies.push(cookie)
    }
    return cookies
  }

  /** It also clears the request's chunks that are no longer used. */
  issue(content: CookieContent, maxAge: number | undefined, request: RequestFacts): string[] {
    const tail = maxAge === undefined ? this.#attributes : `; Max-Age=${maxAge}${this.#attributes}`
    const parts = split(this.#codec.seal(content), this.name.length + 1 + tail.length, this.#chunks)
    const lines = parts.map((part, index) => `${chunkName(this.name, index)}=${part}${tail}`)
    for (const stale of staleChunks(cookieHeader(request), this.name, parts.length))
      lines.push(expiredCookie(stale, this.#attributes))
    if (!this.secure && !this.#warned) this.#warnInProduction()
    return lines
  }

  clear(request: RequestFacts): string[] {
    const names = [this.name, ...staleChunks(cookieHeader(request), this.name, 1)]
    return names.map((name) => expiredCookie(name, this.#attributes))
  }

  responseHeaders(lines: readonly string[], setCookie: unknown): ResponseHeaders {
    return { 'set-cookie': mergeSetCookie(setCookie, lines), 'cache-control': 'no-store' }
  }

  #warnInProduction(): void {
    this.#warned = true
    if (process.env.NODE_ENV !== 'production') return
    process.emitWarning(
      `The session cookie "${this.name}" was sent without Secure. Serve HTTPS, and have your proxy send X-Forwarded-Proto or set cookie.secure to true.`,
      { code: 'SESS_INSECURE_COOKIE' },
    )
  }
}

function defaultName({ domain, path }: CookieRules, secure: boolean): string {
  if (!secure) return 'sid'
  return domain === undefined && path === '/' ? '__Host-sid' : '__Secure-sid'
}

function attributesOf(rules: CookieRules, secure: boolean): string {
  const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1)
  const attributes = [
    rules.domain && `Domain=${rules.domain}`,
    `Path=${rules.path}`,
    rules.httpOnly && 'HttpOnly',
    secure && 'Secure',
    rules.sameSite && `SameSite=${capitalised(rules.sameSite)}`,
    rules.partitioned && 'Partitioned',
    rules.priority && `Priority=${capitalised(rules.priority)}`,
  ]
  return `; ${attributes.filter(Boolean).join('; ')}`
}
