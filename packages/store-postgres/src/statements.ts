import type { Tables } from './schema.ts'

const SCAN_BATCH = 500
export const PRUNE_BATCH = 1000

const milliseconds = (time: string) => `(date_part('epoch', ${time}) * 1000)::bigint`
const SERVER_CLOCK = milliseconds('clock_timestamp()')

/** A write may wait in PgBouncer, in a socket or for a lock, so the server checks its deadline. */
const IN_TIME = `${SERVER_CLOCK} < $1`
const HOLDS_EXPECTED = 'key = $2 AND text = $3 AND expires_at > $4'

type Read = 'get' | 'list' | 'scan'
type Write = 'create' | 'replace' | 'touch' | 'delete' | 'add' | 'remove'
export type Statements = Record<Read | Write | 'pruneRecords' | 'pruneIndex', string>

/** Each operation is one statement, which makes it atomic and lets any connection run it. */
export function statementsFor({ records, index }: Tables): Statements {
  return {
    get: `
      SELECT encode(key, 'hex'), encode(text, 'base64'), expires_at::text FROM ${records}
      WHERE key = ANY($1) AND expires_at > $2`,
    create: write(`
      INSERT INTO ${records} AS stored (key, text, expires_at) SELECT $2, $3, $4 WHERE ${IN_TIME}
      ON CONFLICT (key) DO UPDATE SET text = excluded.text, expires_at = excluded.expires_at
      WHERE stored.expires_at <= $5`),
    replace: write(`
      UPDATE ${records} SET expires_at = $5, text = $6 WHERE ${HOLDS_EXPECTED} AND ${IN_TIME}`),
    // A large text lies in the TOAST table, and stays put as long as it is not assigned.
    touch: write(`UPDATE ${records} SET expires_at = $5 WHERE ${HOLDS_EXPECTED} AND ${IN_TIME}`),
    delete: write(`DELETE FROM ${records} WHERE ${HOLDS_EXPECTED} AND ${IN_TIME}`),
    add: write(`
      INSERT INTO ${index} AS stored (owner, key, expires_at) SELECT $2, $3, $4 WHERE ${IN_TIME}
      ON CONFLICT (owner, key) DO UPDATE SET expires_at = excluded.expires_at
      WHERE stored.expires_at < excluded.expires_at`),
    remove: write(`DELETE FROM ${index} WHERE owner = $2 AND key = $3 AND ${IN_TIME}`),
    list: `SELECT encode(key, 'hex') FROM ${index} WHERE owner = $1 AND expires_at > $2`,
    scan: `SELECT encode(key, 'hex') FROM ${records} WHERE key > $1 ORDER BY key LIMIT ${SCAN_BATCH}`,
    pruneRecords: prune(records),
    pruneIndex: prune(index),
  }
}

/** `$1` is the deadline on the server's clock. The answer is the rows changed, and that clock. */
function write(change: string): string {
  return `WITH changed AS (${change} RETURNING 1)
    SELECT count(*)::text, ${SERVER_CLOCK}::text FROM changed`
}

/** Both clocks must agree that a row has expired, so one that runs fast signs nobody out. */
function prune(table: string): string {
  return write(`
    DELETE FROM ${table} WHERE ${IN_TIME} AND ctid = ANY(ARRAY(
      SELECT ctid FROM ${table} WHERE expires_at <= least($2, ${milliseconds('now()')})
      ORDER BY expires_at LIMIT ${PRUNE_BATCH} FOR UPDATE SKIP LOCKED))`)
}
