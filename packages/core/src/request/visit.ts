import type { Backend, Snapshot } from '../backends/backend.ts'
import { SessionError } from '../contracts/errors.ts'
import type { RequestFacts } from '../contracts/exchange.ts'
import type { Meta } from '../contracts/formats.ts'
import { cookieValues } from '../cookies/header.ts'
import type { Jar } from '../cookies/jar.ts'
import type { Config } from '../options/config.ts'

/** One request's side of the cookie: what came in, and what is waiting to go out. */
export class Visit {
  readonly config: Config
  readonly backend: Backend
  readonly jar: Jar
  readonly request: RequestFacts
  /** The request's `Cookie` header. */
  readonly header: string
  /** `Set-Cookie` lines. They describe only what has been committed. */
  outgoing: readonly string[] | undefined
  /** Lines that clear the cookie of `upgradeFrom`. They go out only together with ours. */
  obsolete: readonly string[] | undefined
  headersSent = false

  constructor(config: Config, backend: Backend, jar: Jar, request: RequestFacts) {
    const { cookie = '' } = request.headers
    this.config = config
    this.backend = backend
    this.jar = jar
    this.request = request
    this.header = typeof cookie === 'string' ? cookie : cookie.join('; ')
  }

  /** The lines that give the browser this session. It throws if they are too large. */
  cookieFor(id: string, { text, meta, expiresAt }: Snapshot): string[] {
    const now = Date.now()
    const end = this.config.lifetime.end(meta, now)
    const persistent = meta.persistent ?? this.config.cookie.persistent
    const maxAge = persistent ? Math.max(Math.ceil((end - now) / 1000), 0) : undefined
    // An ID cookie is not reissued as the idle deadline moves, so it is sealed until the end.
    return this.backend.inCookie
      ? this.jar.issue(text, expiresAt, maxAge, this.header)
      : this.jar.issue(id, end, maxAge, this.header)
  }

  hasCookie(): boolean {
    return cookieValues(this.header, this.jar.name).length > 0
  }

  clearCookie(): void {
    this.outgoing = this.jar.clear(this.header)
  }

  /** Throws if `action`, which needs a new cookie, comes too late for one. */
  needCookie(action: string): void {
    if (!this.headersSent) return
    throw new SessionError(
      'SESS_HEADERS_SENT',
      `${action} needs a new cookie, and the response's headers have been sent. Do it before the response starts or the connection is upgraded.`,
    )
  }

  /** What `listByUser` needs to know about a session that belongs to `user`. */
  listing(user: string): Meta {
    const { headers, ip } = this.request
    const meta: Meta = { user }
    if (headers['user-agent']) meta.userAgent = String(headers['user-agent']).slice(0, 256)
    if (ip) meta.ip = ip.slice(0, 64)
    return meta
  }
}
