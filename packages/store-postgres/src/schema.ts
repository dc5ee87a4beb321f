import { SessionError } from '@sess/core'
import pg from 'pg'
import type { Connections } from './connections.ts'
import { hasCode, UNDEFINED_SCHEMA, UNDEFINED_TABLE, UNIQUE_VIOLATION } from './driver.ts'

const VERSION = 1
const PATIENCE = 10_000

/** Postgres cuts a longer name short without an error. */
export const LONGEST_NAME = 63
export const LONGEST_TABLE: number = LONGEST_NAME - '_version'.length

/** Names as they stand in SQL: quoted, and the tables' with their schema. */
export interface Tables {
  readonly schema: string | undefined
  readonly records: string
  readonly index: string
  readonly version: string
}

export function tablesNamed(table: string, schemaName: string | undefined): Tables {
  const schema = schemaName && pg.escapeIdentifier(schemaName)
  const qualify = (name: string) => (schema ? `${schema}.` : '') + pg.escapeIdentifier(name)
  return {
    schema,
    records: qualify(table),
    index: qualify(`${table}_index`),
    version: qualify(`${table}_version`),
  }
}

/**
 * Keys and text are `bytea`, which holds NUL and depends on no encoding or collation. There is no
 * IF NOT EXISTS, since the store must not adopt, and then prune, a table that is somebody else's.
 */
export function creationSql({ records, index, version }: Tables): string {
  return `CREATE TABLE ${version} (version integer PRIMARY KEY);
INSERT INTO ${version} VALUES (${VERSION});

CREATE TABLE ${records} (
  expires_at bigint NOT NULL,
  key bytea PRIMARY KEY,
  text bytea NOT NULL
);
CREATE INDEX ON ${records} (expires_at);

CREATE TABLE ${index} (
  expires_at bigint NOT NULL,
  owner bytea NOT NULL,
  key bytea NOT NULL,
  PRIMARY KEY (owner, key)
);
CREATE INDEX ON ${index} (expires_at);
`
}

/** Creates the tables unless they are there. If they are, it needs only the right to read. */
export async function ensureTables(connections: Connections, tables: Tables): Promise<void> {
  const giveUpAt = Date.now() + PATIENCE
  const run = (sql: string) => connections.query(sql, [], giveUpAt)

  async function exist(): Promise<boolean> {
    const rows = await run(`SELECT max(version)::text FROM ${tables.version}`).catch(
      unless(UNDEFINED_TABLE),
    )
    // A dump of the structure alone, as test databases are made from, leaves the table empty.
    if (rows) checkVersion(Number(rows[0]?.[0] ?? VERSION))
    return rows !== undefined
  }

  async function create(): Promise<void> {
    try {
      // Statements that are sent together are one transaction.
      await run(creationSql(tables))
    } catch (error) {
      if (!tables.schema || !hasCode(error, UNDEFINED_SCHEMA)) throw error
      // Only now, because this needs a right on the database even if the schema exists.
      await run(`CREATE SCHEMA IF NOT EXISTS ${tables.schema}`).catch(unless(UNIQUE_VIOLATION))
      await run(creationSql(tables))
    }
  }

  if (await exist()) return
  try {
    await create()
  } catch (error) {
    // Of several processes that start at once, all but one fail, and only once that one is done.
    if (!(await exist())) throw error
  }
}

function checkVersion(version: number): void {
  if (version === VERSION) return
  throw new SessionError(
    'SESS_UNSUPPORTED',
    `The session tables have schema version ${version}, and this release knows version ${VERSION}. Upgrade @sess/store-postgres.`,
  )
}

function unless(code: string): (error: unknown) => undefined {
  return (error) => {
    if (!hasCode(error, code)) throw error
  }
}
