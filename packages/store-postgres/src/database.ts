import type { Connections } from './connections.ts'
import { hasCode, type Row, UNDEFINED_TABLE } from './driver.ts'
import { failure } from './failure.ts'
import { ensureTables, type Tables } from './schema.ts'

/** The store's tables, which come into being on first use. */
export class Database {
  readonly #connections: Connections
  readonly #tables: Tables
  readonly #onReady: () => void
  #ready: Promise<void> | undefined
  /** What the server's clock is ahead of `performance.now()`, as of the last write. */
  #clockOffset = performance.timeOrigin

  constructor(connections: Connections, tables: Tables, onReady: () => void) {
    this.#connections = connections
    this.#tables = tables
    this.#onReady = onReady
  }

  async read(sql: string, values: unknown[], giveUpAt: number): Promise<Row[]> {
    this.#ready ??= this.#prepare()
    await this.#ready
    try {
      return await this.#connections.query(sql, values, giveUpAt)
    } catch (error) {
      // Someone has emptied the database, as test suites do. The next call starts afresh.
      if (hasCode(error, UNDEFINED_TABLE)) this.#ready = undefined
      throw failure(error)
    }
  }

  /** Runs a statement that takes its deadline as `$1`, and gives the number of rows changed. */
  async write(sql: string, values: unknown[], giveUpAt: number): Promise<number> {
    for (;;) {
      const timeLeft = Math.min(giveUpAt - Date.now(), Number.MAX_SAFE_INTEGER)
      const deadline = Math.floor(performance.now() + this.#clockOffset + timeLeft)
      const [row] = await this.read(sql, [deadline, ...values], giveUpAt)
      const [changed, serverTime] = [Number(row?.[0]), Number(row?.[1])]
      this.#clockOffset = serverTime - performance.now()
      // Otherwise it may have been turned down as late. If time is left, the offset was wrong.
      if (changed > 0 || serverTime < deadline) return changed
    }
  }

  async #prepare(): Promise<void> {
    try {
      await ensureTables(this.#connections, this.#tables)
    } catch (error) {
      this.#ready = undefined
      throw failure(error)
    }
    this.#onReady()
  }
}
