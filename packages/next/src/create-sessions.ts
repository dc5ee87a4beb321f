import { randomBytes } from 'node:crypto'
import { createSessions as createAny } from '@sess/base'
import { invalidOption, type SessionManager, type SessionOptions, type Store } from '@sess/core'

const MEMORY_STORES = Symbol.for('sess.next.memoryStores')

/** Makes the manager of an app's sessions. Each of Next's bundles makes one of its own. */
export function createSessions(options: Omit<SessionOptions, 'skip'>): SessionManager {
  const given: SessionOptions = { ...options }
  if (given.skip) {
    throw invalidOption(
      'skip',
      "has no use in Next, where only code that asks for a session loads it. Set the proxy's matcher.",
    )
  }
  // The build runs every module and serves no visitor, often on a machine that has no secrets.
  if (process.env.NEXT_PHASE === 'phase-production-build' && 'secret' in given)
    given.secret ||= randomBytes(32).toString('base64url')
  for (const role of ['store', 'revocations'] as const) {
    const { name, domain, path } = given.cookie ?? {}
    const store = given[role]
    if (store) given[role] = oncePerProcess(store, JSON.stringify([role, name, domain, path]))
  }
  return createAny(given)
}

/**
 * Next runs the app's module once for each bundle, and again at each reload. Every run makes an
 * empty memory store, so all use the first that was made for their cookie.
 */
function oncePerProcess(store: Store, cookie: string): Store {
  if (Reflect.get(Object(store), Symbol.toStringTag) !== 'MemoryStore') return store
  const shared = globalThis as { [MEMORY_STORES]?: Map<string, Store> }
  shared[MEMORY_STORES] ??= new Map()
  const first = shared[MEMORY_STORES].get(cookie) ?? store
  shared[MEMORY_STORES].set(cookie, first)
  return first
}
