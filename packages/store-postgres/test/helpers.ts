import { randomUUID } from 'node:crypto'
import pg from 'pg'
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest'
import { type PostgresServer, startPostgres } from '../../../tests/support/postgres.ts'
import { postgresStore } from '../src/index.ts'

export const soon = (milliseconds = 30_000) => Date.now() + milliseconds
export const lasting = (text: string) => ({ text, expiresAt: soon(3_600_000) })
export const newName = () => `t${randomUUID().replaceAll('-', '')}`
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000 })

/** One server for the enclosing suite. What the helpers open is closed when the test ends. */
export function usePostgres() {
  const postgres = {} as PostgresServer
  beforeAll(async () => void Object.assign(postgres, await startPostgres()))
  afterAll(() => postgres.stop())

  return {
    postgres,
    open(options = {}) {
      const table = options.table ?? newName()
      const store = postgresStore({
        ...(!options.pool && { url: postgres.url }),
        ...options,
        table,
      })
      onTestFinished(() => store.close())
      return { ...store, table }
    },
    newPool(config = {}) {
      const pool = new pg.Pool({ connectionString: postgres.url, ...config })
      onTestFinished(() => pool.end())
      return pool
    },
    /** Runs `sql` in a transaction, which stays open until the result is called. */
    async hold(sql: string, connectionString = postgres.url) {
      const client = new pg.Client({ connectionString })
      onTestFinished(() => client.end())
      await client.connect()
      await client.query(`BEGIN; ${sql}`)
      return () => client.query('COMMIT')
    },
  }
}
