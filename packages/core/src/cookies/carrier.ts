import type { RequestFacts, ResponseHeaders } from '../contracts/exchange.ts'
import type { Decoded } from '../contracts/formats.ts'

/** What a cookie holds under its codec: an ID or a whole session, and until when. */
export interface CookieContent {
  readonly text: string
  readonly expiresAt: number
}

/** A genuine cookie. Whether its session is alive is another matter. */
export interface VerifiedCookie extends Decoded {
  /** The store key of `text`, kept here once known because hashing costs more than a lookup. */
  key: string | undefined
}

/** How a session travels: in a cookie, or in the header of the `header` option. */
export interface Carrier {
  readonly name: string
  readonly secure: boolean
  readonly usesCookies: boolean
  /** Whether the request has a value under our name, genuine or not. */
  isIn(request: RequestFacts): boolean
  /** The genuine values, in the order sent. */
  read(request: RequestFacts): VerifiedCookie[]
  /** The lines for `responseHeaders`. `maxAge` is in seconds. It throws if they are too large. */
  issue(content: CookieContent, maxAge: number | undefined, request: RequestFacts): string[]
  clear(request: RequestFacts): string[]
  /** `setCookie` is the response's own. */
  responseHeaders(lines: readonly string[], setCookie: unknown): ResponseHeaders
}
