/** The part of a `pg.Pool` that the store uses. It spares apps the need for `@types/pg`. */
export interface PostgresPool {
  readonly totalCount: number
  connect(callback: (error: Error | undefined, client: unknown) => void): void
  on(event: 'error', listener: () => void): unknown
  removeListener(event: 'error', listener: () => void): unknown
}

/** Every statement selects `text` columns alone, so an app's type parsers change nothing. */
export type Row = string[]

/** A connection that `pg` has lent out. */
export interface Client {
  readonly host: string
  readonly port: number
  readonly processID?: number | null
  readonly secretKey?: number | null
  query(
    config: { text: string; values: unknown[]; rowMode: 'array' },
    callback: (error: Error | null, result: { rows: Row[] }) => void,
  ): void
  /** With `true`, the pool closes the connection. */
  release(destroy: boolean): void
  on(event: 'error', listener: () => void): unknown
  removeListener(event: 'error', listener: () => void): unknown
}

/** The SQLSTATE codes that the store acts on. */
export const UNDEFINED_TABLE = '42P01'
export const UNDEFINED_SCHEMA = '3F000'
export const UNIQUE_VIOLATION = '23505'
export const SERIALIZATION_FAILURE = '40001'

export function hasCode(error: unknown, code: string): boolean {
  return (error as { code?: unknown } | null)?.code === code
}
