import { SessionError } from '@sess/core'
import pg from 'pg'
import { cancel } from './cancel.ts'
import {
  type Client,
  hasCode,
  type PostgresPool,
  type Row,
  SERIALIZATION_FAILURE,
} from './driver.ts'

/** Without a limit, attempts to reach a dead address would fill the pool for minutes. */
const CONNECT_TIMEOUT = 10_000
/** How long a cancelled statement has to end before its connection is closed under it. */
const CANCEL_TIMEOUT = 1000
const LONGEST_TIMER = 2 ** 31 - 1

/** Runs statements on a pool, each until a deadline. */
export class Connections {
  readonly #pool: PostgresPool
  readonly #ownPool: pg.Pool | undefined
  #closing: Promise<void> | undefined

  constructor(source: string | PostgresPool) {
    this.#ownPool = typeof source === 'string' ? openPool(source) : undefined
    this.#pool = this.#ownPool ?? (source as PostgresPool)
    this.#pool.on('error', ignore)
  }

  async query(text: string, values: unknown[], giveUpAt: number): Promise<Row[]> {
    for (;;) {
      if (this.#closing) throw new Error('the store has been closed.')
      if (Date.now() >= giveUpAt) throw timeout('had no time left for the statement')
      try {
        return await this.#attempt(text, values, giveUpAt)
      } catch (error) {
        // Above READ COMMITTED, the loser of a race is rolled back and has to start again.
        if (!hasCode(error, SERIALIZATION_FAILURE)) throw error
      }
    }
  }

  close(): Promise<void> {
    if (!this.#closing && !this.#ownPool) this.#pool.removeListener('error', ignore)
    this.#closing ??= this.#ownPool?.end() ?? Promise.resolve()
    return this.#closing
  }

  #attempt(text: string, values: unknown[], giveUpAt: number): Promise<Row[]> {
    return new Promise((resolve, reject) => {
      let loan: Loan | undefined
      let late = false
      const giveUp = () => {
        late = true
        reject(timeout(loan ? 'gave no answer in time' : 'had no connection free in time'))
        loan?.abandon()
      }
      const timer = setTimeout(giveUp, Math.min(giveUpAt - Date.now(), LONGEST_TIMER))
      const settle = (error: Error | null | undefined, result?: { rows: Row[] }) => {
        clearTimeout(timer)
        loan?.end(Boolean(error) && !hasCode(error, SERIALIZATION_FAILURE))
        if (result && !error) resolve(result.rows)
        else reject(error)
      }

      this.#pool.connect((error, client) => {
        if (error) return settle(error)
        loan = new Loan(client as Client)
        if (late || Date.now() >= giveUpAt) {
          clearTimeout(timer)
          reject(timeout('had no connection free in time'))
          // The pool serves its next waiter within `release`, so a long queue would fill the stack.
          return queueMicrotask(() => loan?.end(false))
        }
        loan.client.query({ text, values, rowMode: 'array' }, settle)
      })
    })
  }
}

/** A connection, from when the pool lends it until it has gone back exactly once. */
class Loan {
  readonly client: Client
  #cancelling: NodeJS.Timeout | undefined
  #ended = false

  constructor(client: Client) {
    this.client = client
    client.on('error', ignore)
  }

  end(broken: boolean): void {
    if (this.#ended) return
    this.#ended = true
    clearTimeout(this.#cancelling)
    this.client.removeListener('error', ignore)
    // A request to cancel that is still on its way would hit the next user's statement.
    this.client.release(broken || this.#cancelling !== undefined)
  }

  abandon(): void {
    cancel(this.client, CANCEL_TIMEOUT)
    this.#cancelling = setTimeout(() => this.end(true), CANCEL_TIMEOUT)
  }
}

/** It sets no start-up parameter such as `statement_timeout`, which PgBouncer would refuse. */
function openPool(url: string): pg.Pool {
  return new pg.Pool({
    connectionString: url,
    fallback_application_name: 'sess',
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    allowExitOnIdle: true,
  })
}

/**
 * `pg` reports a lost connection as an 'error' event, which ends the process if nobody listens. It
 * also fails the statement, if there is one, and the pool replaces the connection.
 */
function ignore(): void {}

function timeout(what: string): SessionError {
  return new SessionError('SESS_STORE_TIMEOUT', `Postgres ${what}.`)
}
