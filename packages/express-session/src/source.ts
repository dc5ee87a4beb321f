import {
  invalidOption,
  type MaybePromise,
  type RequestFacts,
  type SessionManager,
} from '@sess/core'
import { createSessions, type SessionSource } from '@sess/node'
import type { Secrets } from './codec.ts'
import { isConnectStore } from './connect/client.ts'
import { StoreView } from './connect/store-view.ts'
import { DropInExchange } from './exchange.ts'
import { formatOptions } from './format.ts'
import { MemoryStore } from './memory-store.ts'
import type { Settings } from './options.ts'
import { isWithin, type Request, withParsedCookie } from './request.ts'
import type { Store } from './store.ts'

const EXCHANGE = Symbol('exchange')

interface Served {
  [EXCHANGE]?: DropInExchange
}

/** Decides which requests get a session, and opens it. */
export class DropInSource implements SessionSource<Request> {
  readonly #settings: Settings
  readonly #sessionStore: Store
  #engine: { readonly secrets: Secrets; readonly manager: SessionManager } | undefined

  constructor(settings: Settings) {
    const { store, engineOptions } = settings
    this.#settings = settings
    this.#sessionStore = isConnectStore(store)
      ? (store as Store)
      : new StoreView(store, engineOptions)
    addGenerate(this.#sessionStore)
    warnInProduction(store)
  }

  skips(request: Request): boolean {
    return Boolean(request.session) || !isWithin(request, this.#settings.cookieFor(request).path)
  }

  open(facts: RequestFacts): MaybePromise<DropInExchange> {
    const request = facts.context as Request & Served
    const { secrets, manager } = this.#engineFor(request)
    const exchange = new DropInExchange(request, this.#settings, secrets[0])
    request.sessionStore = this.#sessionStore
    request[EXCHANGE] = exchange
    return exchange.open(manager, withParsedCookie(facts, request, this.#settings.name, secrets[0]))
  }

  /** With no `secret` option, the secret is cookie-parser's, which only a request can tell. */
  #engineFor({ secret }: Request): { secrets: Secrets; manager: SessionManager } {
    const { store, name, generateId, engineOptions } = this.#settings
    const secrets = this.#settings.secrets ?? (secret ? ([secret] as const) : undefined)
    if (!secrets) throw invalidOption('secret', 'is required for sessions.')
    if (this.#engine?.secrets[0] === secrets[0]) return this.#engine
    const manager = createSessions({
      ...formatOptions(secrets, store, generateId),
      ...engineOptions,
      // The attributes that go out are each session's own.
      cookie: { name, secure: true },
    })
    this.#engine = { secrets, manager }
    return this.#engine
  }
}

/** express-session may be using the same store in this process, so its method stays in reach. */
function addGenerate(store: Store): void {
  const theirs = store.generate
  store.generate = (request: Served) => {
    if (request[EXCHANGE]) request[EXCHANGE].generate()
    else theirs?.call(store, request)
  }
}

function warnInProduction(store: object): void {
  if (process.env.NODE_ENV !== 'production' || !(store instanceof MemoryStore)) return
  process.emitWarning(
    'MemoryStore grows without limit and serves one process. Set the "store" option.',
    { code: 'SESS_MEMORY_STORE' },
  )
}
