import { createHash } from 'node:crypto'
import { SessionError, type Store, type StoredRecord } from '@sess/core'
import { Cookie } from '../cookie.ts'
import { Client, type ConnectStore, DAMAGED, isConnectStore } from './client.ts'
import { ConditionalStore, type Records } from './conditional-store.ts'

const VERSION = 1

/** One for each store, so that all who use it in this process take turns. */
const adapters = new WeakMap<ConnectStore, Store>()

/**
 * Lets the native bindings keep their records in a store written for express-session. Such a store
 * has no conditional write, so writes are atomic within one process only.
 */
export function connectStore(store: ConnectStore): Store {
  if (!isConnectStore(store)) {
    throw new SessionError(
      'SESS_INVALID_ARGUMENT',
      'connectStore() takes an instance of an express-session store, with get, set and destroy.',
    )
  }
  const adapter = adapters.get(store) ?? new ConditionalStore(nativeRecords(new Client(store)))
  adapters.set(store, adapter)
  // Own properties, so that an app can wrap one method with `{ ...store }`.
  return {
    get: adapter.get.bind(adapter),
    create: adapter.create.bind(adapter),
    replace: adapter.replace.bind(adapter),
    touch: adapter.touch.bind(adapter),
    delete: adapter.delete.bind(adapter),
  }
}

function nativeRecords(client: Client): Records {
  async function read(key: string): Promise<StoredRecord | undefined> {
    const found = await client.get(nameOf(key))
    const [version, text, expiresAt] = (found !== DAMAGED && (found?.sess as unknown[])) || []
    if (version !== VERSION || (expiresAt as number) <= Date.now()) return undefined
    return { text, expiresAt } as StoredRecord
  }

  function write(key: string, record: StoredRecord | undefined): Promise<unknown> {
    const maxAge = record ? record.expiresAt - Date.now() : 0
    if (!record || maxAge <= 0) return client.destroy(nameOf(key))
    // The store takes its own expiry from the cookie, often to the second only.
    const cookie = new Cookie({ maxAge })
    return client.set(nameOf(key), { cookie, sess: [VERSION, record.text, record.expiresAt] })
  }

  // The store's own touch would leave the deadline in the record as it is.
  return { keysAreFresh: false, read, write, touch: write }
}

/** Connect stores put the name in paths and in short columns that may ignore case. */
function nameOf(key: string): string {
  return createHash('sha256').update(key).digest('hex')
}
