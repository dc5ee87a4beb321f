import type { RequestFacts } from '../../contracts/exchange.ts'
import type { MaybePromise } from '../../contracts/maybe.ts'
import type { Carrier, VerifiedCookie } from '../../cookies/carrier.ts'
import type { Carriers } from '../../cookies/carriers.ts'
import type { Backend, Found, OldSession } from '../backend.ts'

/** Where sessions were kept before `upgradeFrom`. */
export interface OldSessions {
  /** A loader for each of the request's old cookies that may lead to a session. */
  read(request: RequestFacts): Array<() => Promise<OldSession | undefined>>
  /** The `Set-Cookie` lines that clear the request's old cookies. */
  clear(request: RequestFacts, ours: Carrier): string[]
}

/** The `upgradeFrom` option: moves a session here on its first request. */
export class Upgrade {
  readonly #old: OldSessions
  readonly #backend: Backend
  readonly #storeTimeout: number

  constructor(old: OldSessions, backend: Backend, storeTimeout: number) {
    this.#old = old
    this.#backend = backend
    this.#storeTimeout = storeTimeout
  }

  /** The session that the request's old cookies lead to. */
  find(request: RequestFacts, ours: Carrier): MaybePromise<Found | undefined> {
    const loaders = ours.usesCookies ? this.#old.read(request) : []
    return loaders.length === 0 ? undefined : this.#moveFirst(loaders)
  }

  /** These lines go out only together with our own cookie. */
  clearCookies(request: RequestFacts, ours: Carrier): string[] {
    if (!ours.usesCookies) return []
    return this.#old.clear(request, ours).filter((line) => !line.startsWith(`${ours.name}=`))
  }

  async #moveFirst(loaders: ReturnType<OldSessions['read']>): Promise<Found | undefined> {
    for (const load of loaders) {
      // In this order: a record that a rival has just ended has been adopted by then.
      const old = await load()
      if (!old) continue
      const giveUpAt = Date.now() + this.#storeTimeout
      const content = await this.#backend.adopt(old, giveUpAt)
      if (old.record) await old.end?.(giveUpAt)
      if (!content) continue
      const { text, expiresAt } = content
      const found = await this.#backend.load({ text, expiresAt, stale: true, key: undefined })
      if (found) return found
    }
    return undefined
  }
}

/** Sessions that another set of options keeps in a store. */
export function storedOldSessions(backend: Backend, carriers: Carriers): OldSessions {
  async function load(cookie: VerifiedCookie): Promise<OldSession> {
    const id = cookie.text
    const loaded = (await backend.load(cookie))?.loaded
    const record = typeof loaded === 'object' ? loaded : undefined
    return { id, record, end: (giveUpAt) => backend.end(id, record, 'destroy', giveUpAt) }
  }
  return {
    read: (request) => carriers.read(request).cookies.map((cookie) => () => load(cookie)),
    clear(request) {
      const carrier = carriers.jarFor(request)
      return carrier.isIn(request) ? carrier.clear(request) : []
    },
  }
}
