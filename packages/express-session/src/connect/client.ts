import type { Data } from '@sess/core'

// biome-ignore lint/suspicious/noExplicitAny: each store types a session in its own way
type AnySession = any
type Callback = (error?: unknown, session?: AnySession) => void

/** A store written for express-session. */
export interface ConnectStore {
  get(id: string, callback: Callback): unknown
  set(id: string, session: AnySession, callback: Callback): unknown
  destroy(id: string, callback: Callback): unknown
  touch?(id: string, session: AnySession, callback: Callback): unknown
}

/** What `get` gives for a record that the store could not parse. */
export const DAMAGED = Symbol('damaged')

export function isConnectStore(store: unknown): store is ConnectStore {
  return ['get', 'set', 'destroy'].every((method) => typeof Object(store)[method] === 'function')
}

/** A connect store with promises. */
export class Client {
  readonly #store: ConnectStore

  constructor(store: ConnectStore) {
    this.#store = store
  }

  async get(key: string): Promise<Data | typeof DAMAGED | undefined> {
    try {
      return (await call((done) => this.#store.get(key, done))) || undefined
    } catch (error) {
      if (error instanceof SyntaxError) return DAMAGED
      if (Object(error).code === 'ENOENT') return undefined
      throw error
    }
  }

  set(key: string, session: Data): Promise<unknown> {
    return call((done) => this.#store.set(key, session, done))
  }

  destroy(key: string): Promise<unknown> {
    return call((done) => this.#store.destroy(key, done))
  }

  touch(key: string, session: Data): Promise<unknown> {
    return call((done) => (this.#store.touch ? this.#store.touch(key, session, done) : done()))
  }
}

function call(start: (done: Callback) => unknown): Promise<AnySession> {
  return new Promise((resolve, reject) => {
    const result = start((error, session) => (error ? reject(error) : resolve(session)))
    if (result instanceof Promise) result.catch(reject)
  })
}
