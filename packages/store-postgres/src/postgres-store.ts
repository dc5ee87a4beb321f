import type { Store, StoreIndex } from '@sess/core'
import { Connections } from './connections.ts'
import { Database } from './database.ts'
import type { Row } from './driver.ts'
import {
  type PostgresStoreOptions,
  type PostgresTableOptions,
  readStoreOptions,
  readTableOptions,
} from './options.ts'
import { Pruner } from './pruner.ts'
import { Reader } from './reader.ts'
import { withoutRivals } from './rivals.ts'
import { creationSql } from './schema.ts'
import { statementsFor } from './statements.ts'

export interface PostgresStore extends Store {
  readonly index: StoreIndex
  /** Stops the pruning, and ends the pool if the store opened it. */
  close(): Promise<void>
}

/** The time for a batch of a scan or of pruning, which are given no deadline. */
const BATCH_PATIENCE = 10_000

/** Keeps sessions in Postgres. It connects, and creates its tables, on first use. */
export function postgresStore(options: PostgresStoreOptions): PostgresStore {
  const { source, tables } = readStoreOptions(options)
  const sql = statementsFor(tables)
  const connections = new Connections(source)
  const database = new Database(connections, tables, () => pruner.start())
  const reader = new Reader(database, sql.get)
  const pruner: Pruner = new Pruner(
    [sql.pruneRecords, sql.pruneIndex].map(
      (prune) => (cutoff) => database.write(prune, [cutoff], Date.now() + BATCH_PATIENCE),
    ),
  )
  const changes = async (statement: string, values: unknown[], giveUpAt: number) =>
    (await database.write(statement, values, giveUpAt)) > 0

  return {
    get: (key, giveUpAt) => reader.get(key, giveUpAt),
    create: (key, { text, expiresAt }, giveUpAt) =>
      changes(sql.create, [bytes(key), bytes(text), expiresAt, Date.now()], giveUpAt),
    replace: withoutRivals((key, expected, { text, expiresAt }, giveUpAt) =>
      changes(sql.replace, [...holding(key, expected), expiresAt, bytes(text)], giveUpAt),
    ),
    touch: (key, expected, expiresAt, giveUpAt) =>
      changes(sql.touch, [...holding(key, expected), expiresAt], giveUpAt),
    delete: (key, expected, giveUpAt) => changes(sql.delete, holding(key, expected), giveUpAt),
    index: {
      async add(user, key, expiresAt, giveUpAt) {
        await database.write(sql.add, [bytes(user), bytes(key), expiresAt], giveUpAt)
      },
      async remove(user, key, giveUpAt) {
        await database.write(sql.remove, [bytes(user), bytes(key)], giveUpAt)
      },
      list: async (user, giveUpAt) =>
        keysIn(await database.read(sql.list, [bytes(user), Date.now()], giveUpAt)),
      scan: () => scan(database, sql.scan),
    },
    close() {
      pruner.stop()
      return connections.close()
    },
  }
}

/** The SQL that creates the store's tables, for apps that run their own migrations. */
export function postgresSql(options: PostgresTableOptions = {}): string {
  return creationSql(readTableOptions(options))
}

async function* scan(database: Database, sql: string): AsyncGenerator<string[]> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const keys = keysIn(await database.read(sql, [bytes(after)], Date.now() + BATCH_PATIENCE))
    after = keys.at(-1)
    yield keys
  }
}

function holding(key: string, expected: string): unknown[] {
  return [bytes(key), bytes(expected), Date.now()]
}

function bytes(text: string): Buffer {
  return Buffer.from(text)
}

function keysIn(rows: Row[]): string[] {
  return rows.map(([hex = '']) => Buffer.from(hex, 'hex').toString())
}
