/** The part of a better-sqlite3 `Database` that the store uses. */
export interface SqliteDatabase {
  readonly inTransaction: boolean
  prepare(sql: string): unknown
  exec(sql: string): unknown
  pragma(sql: string, options: { simple: boolean }): unknown
  close(): unknown
}

export interface Statement<Row = unknown> {
  run(...parameters: unknown[]): { changes: number }
  get(...parameters: unknown[]): Row | undefined
  all(...parameters: unknown[]): Row[]
  pluck(): this
  raw(): this
  safeIntegers(on: boolean): this
}

export function prepare<Row>(db: SqliteDatabase, sql: string): Statement<Row> {
  // An app may have told its database to return every integer as a BigInt.
  return (db.prepare(sql) as Statement<Row>).safeIntegers(false)
}

export function readPragma(db: SqliteDatabase, name: string): number {
  return Number(db.pragma(name, { simple: true }))
}
