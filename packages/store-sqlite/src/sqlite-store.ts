import type { MaybePromise, Store, StoreIndex } from '@sess/core'
import { type Connection, writing } from './connection.ts'
import { connect, type SqliteStoreOptions } from './options.ts'
import { Pruner } from './pruner.ts'
import type { Queries } from './queries.ts'

export interface SqliteStore extends Store {
  readonly index: StoreIndex
  /** Stops the pruning, and closes the database if the store opened it. */
  close(): void
}

/** How long a scan, which is given no deadline, waits for a lock. */
const SCAN_PATIENCE = 10_000

/** Keeps sessions in SQLite. Any number of processes on one machine can share the file. */
export function sqliteStore(options: SqliteStoreOptions): SqliteStore {
  const connection = connect(options)
  const pruner = new Pruner(connection)
  const write = <T>(giveUpAt: number, work: (queries: Queries) => T): MaybePromise<T> =>
    connection.run(giveUpAt, writing(work))

  return {
    get: (key, giveUpAt) =>
      connection.run(giveUpAt, (q) => {
        const row = q.get.get(key, Date.now())
        return row && { text: row[0], expiresAt: row[1] }
      }),
    create: (key, { text, expiresAt }, giveUpAt) =>
      write(giveUpAt, (q) => q.create.run(key, text, expiresAt, Date.now()).changes > 0),
    replace: (key, expected, { text, expiresAt }, giveUpAt) =>
      write(giveUpAt, (q) => q.replace.run(text, expiresAt, key, expected, Date.now()).changes > 0),
    touch: (key, expected, expiresAt, giveUpAt) =>
      write(giveUpAt, (q) => q.touch.run(expiresAt, key, expected, Date.now()).changes > 0),
    delete: (key, expected, giveUpAt) =>
      write(giveUpAt, (q) => q.delete.run(key, expected, Date.now()).changes > 0),
    index: {
      add: (user, key, expiresAt, giveUpAt) =>
        write(giveUpAt, (q) => void q.add.run(user, key, expiresAt)),
      remove: (user, key, giveUpAt) => write(giveUpAt, (q) => void q.remove.run(user, key)),
      list: (user, giveUpAt) => connection.run(giveUpAt, (q) => q.list.all(user, Date.now())),
      scan: () => scan(connection),
    },
    close() {
      pruner.stop()
      connection.close()
    },
  }
}

async function* scan(connection: Connection): AsyncGenerator<string[]> {
  let after = ''
  while (true) {
    const keys = await connection.run(Date.now() + SCAN_PATIENCE, (q) => q.scan.all(after))
    const last = keys.at(-1)
    if (last === undefined) return
    after = last
    yield keys
  }
}
