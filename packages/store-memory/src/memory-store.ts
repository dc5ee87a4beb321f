import { checkCount, checkOptionNames, type Store, type StoreIndex } from '@sess/core'
import { Quota } from './quota.ts'
import { Records } from './records.ts'
import { Sweeper } from './sweeper.ts'
import { UserLists } from './user-lists.ts'

export interface MemoryStoreOptions {
  /** The most records to hold. Default 1,000,000. */
  max?: number | undefined
  /** The most text to hold, as UTF-8: records, keys and index entries. Default 256 MiB. */
  maxBytes?: number | undefined
}

export interface MemoryStore extends Store {
  readonly index: StoreIndex
  /** What counts against `max` and `maxBytes` now, with expired entries not yet swept. */
  usage(): { records: number; bytes: number }
  /** Stops the sweeping. */
  close(): void
}

const HINTS = {
  checkPeriod: 'Expired sessions are swept every minute; remove it.',
  ttl: 'Set idleTimeout in the session options instead.',
}

/**
 * Keeps sessions in this process, until it ends. When full it refuses to grow and throws
 * `SESS_STORE_FAILED`: it never drops a live record, which would sign a user out or undo a
 * revocation.
 */
export function memoryStore(options: MemoryStoreOptions = {}): MemoryStore {
  checkOptionNames('memoryStore()', options, ['max', 'maxBytes'], HINTS)
  const { max = 1_000_000, maxBytes = 256 * 2 ** 20 } = options
  const quota = new Quota(checkCount('max', max), checkCount('maxBytes', maxBytes), () =>
    sweeper.hurry(),
  )
  const records = new Records(quota)
  const users = new UserLists(quota)
  const sweeper = new Sweeper(function* (now) {
    yield* records.sweep(now)
    yield* users.sweep(now)
  })

  const store: MemoryStore = {
    get: (key) => records.get(key),
    create(key, record) {
      sweeper.keepUp()
      return records.create(key, record)
    },
    replace: (key, expected, record) => records.replace(key, expected, record),
    touch: (key, expected, expiresAt) => records.touch(key, expected, expiresAt),
    delete: (key, expected) => records.delete(key, expected),
    index: {
      add(user, key, expiresAt) {
        sweeper.keepUp()
        users.add(user, key, expiresAt)
      },
      remove: (user, key) => users.remove(user, key),
      list: (user) => users.list(user),
      scan: () => records.scan(),
    },
    usage: () => ({ records: quota.records, bytes: quota.bytes }),
    close: () => sweeper.stop(),
  }
  // By this name @sess/next knows a store that it must share between Next's bundles.
  return Object.defineProperty(store, Symbol.toStringTag, { value: 'MemoryStore' })
}
