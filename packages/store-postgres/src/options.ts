import { checkAll, checkOptionNames, invalidOption } from '@sess/core'
import pg from 'pg'
import type { PostgresPool } from './driver.ts'
import { LONGEST_NAME, LONGEST_TABLE, type Tables, tablesNamed } from './schema.ts'

export interface PostgresTableOptions {
  /** The table of records, `sess_records` by default. Two more add `_index` and `_version` to it. */
  table?: string | undefined
  /** The schema of the tables. By default the connection's `search_path` decides. */
  schema?: string | undefined
}

export type PostgresStoreOptions = PostgresTableOptions &
  (
    | {
        /** A `postgres://` URL. The store opens a pool of up to 10 connections. */
        url: string | URL
        pool?: undefined
      }
    | {
        /** A `pg.Pool`, which the store never ends. */
        pool: PostgresPool
        url?: undefined
      }
  )

const AS_URL = 'Pass the URL as "url".'
const AS_POOL = 'Pass a pg.Pool as "pool".'
const HINTS = {
  conString: AS_URL,
  connectionString: AS_URL,
  conObject: AS_POOL,
  client: AS_POOL,
  db: AS_POOL,
  pgPromise: 'Pass its $pool as "pool".',
  ssl: 'Put sslmode in the URL, or pass a pg.Pool as "pool".',
  tableName: 'It is called "table", and cannot be the table of connect-pg-simple.',
  schemaName: 'It is called "schema".',
  createTableIfMissing: 'Remove it: the store creates its tables if they are missing.',
  pruneSessionInterval: 'Remove it: the store prunes every minute.',
  ttl: 'Set "idleTimeout" among the options of the session.',
}

export function readStoreOptions(options: PostgresStoreOptions): {
  source: string | PostgresPool
  tables: Tables
} {
  return checkAll({
    names: () =>
      checkOptionNames('postgresStore()', options, ['url', 'pool', 'table', 'schema'], HINTS),
    source: () => readSource(options),
    tables: () => readTables(options),
  })
}

export function readTableOptions(options: PostgresTableOptions): Tables {
  return checkAll({
    names: () => checkOptionNames('postgresSql()', options, ['table', 'schema']),
    tables: () => readTables(options),
  }).tables
}

function readSource({ url, pool }: PostgresStoreOptions): string | PostgresPool {
  if (pool === undefined) return readUrl(url)
  if (url !== undefined) throw invalidOption('pool', 'cannot be used with "url". Give one of them.')
  if (typeof pool?.connect === 'function' && typeof pool.totalCount === 'number') return pool
  throw invalidOption(
    'pool',
    'must be a pg.Pool. For a single client or another driver, use "url".',
  )
}

/** No message repeats the URL, which holds a password. */
function readUrl(url: unknown): string {
  const text = typeof url === 'string' || url instanceof URL ? String(url).trim() : ''
  if (!/^postgres(ql)?:\/\//i.test(text)) {
    const problem = url === undefined ? 'is missing. Give "pool", or a URL' : 'must be a URL'
    throw invalidOption('url', `${problem} such as postgres://user:password@host:5432/database.`)
  }
  try {
    // A client reads the URL and the files that it names, and does not connect yet.
    new pg.Client({ connectionString: text })
  } catch (error) {
    const hint = error instanceof TypeError ? ' Percent-encode any #, / or ? in the password.' : ''
    throw invalidOption('url', `cannot be used: ${(error as Error).message}.${hint}`)
  }
  return text
}

function readTables({ table = 'sess_records', schema }: PostgresTableOptions): Tables {
  const names = checkAll({
    table: () => readName('table', table, LONGEST_TABLE),
    schema: () => (schema === undefined ? undefined : readName('schema', schema, LONGEST_NAME)),
  })
  return tablesNamed(names.table, names.schema)
}

function readName(option: string, name: unknown, longest: number): string {
  const isName = typeof name === 'string' && name !== '' && !name.includes('\0')
  if (isName && Buffer.byteLength(name) <= longest) return name
  throw invalidOption(option, `must be a name of 1 to ${longest} bytes, with no NUL.`)
}
