import { type Data, isTombstone, type Store, type StoredRecord } from '@sess/core'
import { reviveCookie } from '../cookie.ts'
import { isRecord, lifetimeOf, typedRecords } from '../record.ts'
import { Client, type ConnectStore } from './client.ts'
import { ConditionalStore, type Records } from './conditional-store.ts'

/** What is left of a record that the store still serves, whatever its cookie says. */
const LEAST_LIFE = 1000

/** One for each store, so that all who use it in this process take turns. */
const adapters = new WeakMap<ConnectStore, Store>()

/** A connect store that holds express-session's own records, under their IDs. */
export function sharedStore(store: ConnectStore): Store {
  const adapter = adapters.get(store) ?? new ConditionalStore(new SharedRecords(store))
  adapters.set(store, adapter)
  return adapter
}

interface SharedRecord extends StoredRecord {
  /** As the store gave it, with any stamps of its own, which its touch reads back. */
  readonly session?: Data
}

class SharedRecords implements Records {
  /** A read would be a miss, on which session-file-store spends 250 ms. */
  readonly keysAreFresh = true
  readonly #client: Client
  /** Oldest first. They stay in this process, as express-session would take one for a session. */
  readonly #tombstones = new Map<string, StoredRecord>()

  constructor(store: ConnectStore) {
    this.#client = new Client(store)
  }

  async read(id: string): Promise<SharedRecord | undefined> {
    const session = this.#tombstone(id) ? undefined : await this.#client.get(id)
    if (session === undefined) return this.#tombstone(id)
    if (!isRecord(session)) return { text: '', expiresAt: Number.POSITIVE_INFINITY }
    return { text: typedRecords.textOf(session), expiresAt: deadlineOf(session), session }
  }

  write(id: string, record: StoredRecord | undefined): Promise<unknown> {
    this.#tombstones.delete(id)
    if (!record) return this.#client.destroy(id)
    if (isTombstone(record.text)) return this.#bury(id, record)
    return this.#client.set(id, typedRecords.sessionOf(record.text))
  }

  touch(
    id: string,
    { text, session = typedRecords.sessionOf(text) }: SharedRecord,
  ): Promise<unknown> {
    return this.#client.touch(id, { ...session, cookie: reviveCookie(session.cookie ?? {}) })
  }

  /** The tombstone goes up first, so that no request meets neither it nor the record. */
  async #bury(id: string, tombstone: StoredRecord): Promise<void> {
    for (const oldest of this.#tombstones.keys()) {
      if (this.#tombstone(oldest)) break
      this.#tombstones.delete(oldest)
    }
    this.#tombstones.set(id, tombstone)
    try {
      await this.#client.destroy(id)
    } catch (error) {
      this.#tombstones.delete(id)
      throw error
    }
  }

  #tombstone(id: string): StoredRecord | undefined {
    const tombstone = this.#tombstones.get(id)
    return tombstone && tombstone.expiresAt > Date.now() ? tombstone : undefined
  }
}

/** The store decides what is alive: connect-redis moves a key's TTL and leaves `expires` behind. */
function deadlineOf({ cookie }: Data): number {
  if (lifetimeOf(cookie) === undefined) return Number.POSITIVE_INFINITY
  const expires = new Date((cookie as { expires: string }).expires).getTime()
  return Math.max(expires || 0, Date.now() + LEAST_LIFE)
}
