import type { Emit } from '../contracts/events.ts'
import type { Codec, Decoded } from '../contracts/formats.ts'
import type { CookieRules } from '../options/cookie-options.ts'
import type { Memo } from '../records/recall.ts'
import { DecodeCache, detach } from './cache.ts'
import { chunkName, join, split, staleChunks } from './chunks.ts'
import { cookieValues } from './header.ts'

/** A genuine cookie. Whether its session is alive is another matter. */
export interface Ticket extends Decoded, Memo {
  /** The store key of `text`, kept here once known because hashing costs more than a lookup. */
  key: string | undefined
}

const NEEDS_ENCODING = /[^\w.~-]/
const EXPIRED = '; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT'

/** Reads and writes the session cookie. There is one jar for Secure cookies and one for the rest. */
export class Jar {
  readonly name: string
  readonly secure: boolean
  readonly #attributes: string
  readonly #chunks: number
  readonly #codec: Codec
  readonly #emit: Emit | undefined
  readonly #tickets = new DecodeCache<Ticket>()
  #warned = false

  constructor(rules: CookieRules, secure: boolean, codec: Codec, emit: Emit | undefined) {
    this.name = rules.name ?? defaultName(rules, secure)
    this.secure = secure
    this.#attributes = attributesOf(rules, secure)
    this.#chunks = rules.chunks
    this.#codec = codec
    this.#emit = emit
  }

  /** The genuine cookies of our name, in the order sent. */
  read(header: string): Ticket[] {
    const tickets: Ticket[] = []
    for (const first of cookieValues(header, this.name)) {
      const value = join(first, header, this.name)
      const ticket = this.#tickets.get(value) ?? this.#verify(detach(value))
      if (ticket) tickets.push(ticket)
    }
    return tickets
  }

  /** `Set-Cookie` lines for `text`. `header` is the request's, to clear chunks no longer used. */
  issue(text: string, expiresAt: number, maxAge: number | undefined, header: string): string[] {
    const sealed = this.#codec.encode(text, this.name, expiresAt)
    const value = NEEDS_ENCODING.test(sealed) ? encodeURIComponent(sealed) : sealed
    const tail = maxAge === undefined ? this.#attributes : `; Max-Age=${maxAge}${this.#attributes}`
    const parts = split(value, this.name.length + 1 + tail.length, this.#chunks)
    const lines = parts.map((part, index) => `${chunkName(this.name, index)}=${part}${tail}`)
    for (const stale of staleChunks(header, this.name, parts.length))
      lines.push(this.#expire(stale))
    if (!this.secure && !this.#warned) this.#warnInProduction()
    return lines
  }

  clear(header: string): string[] {
    return [this.name, ...staleChunks(header, this.name, 1)].map((name) => this.#expire(name))
  }

  #expire(name: string): string {
    return `${name}=${EXPIRED}${this.#attributes}`
  }

  #verify(value: string): Ticket | undefined {
    // Some clients send a cleared cookie back with an empty value.
    if (value === '') return undefined
    const decoded = this.#decode(value)
    if (!decoded) {
      this.#emit?.({ type: 'bad-cookie' })
      return undefined
    }
    const { text, expiresAt, stale } = decoded
    const ticket = { text, expiresAt, stale, key: undefined, parsed: undefined }
    this.#tickets.set(value, ticket)
    return ticket
  }

  #decode(value: string): Decoded | undefined {
    try {
      return this.#codec.decode(value.includes('%') ? decodeURIComponent(value) : value, this.name)
    } catch {
      // Anyone can send any cookie, so a bad one is no session and never an error.
      return undefined
    }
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
