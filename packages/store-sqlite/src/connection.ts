import { type MaybePromise, SessionError } from '@sess/core'
import { readPragma, type SqliteDatabase } from './driver.ts'
import { LOCKED, LockQueue } from './lock-queue.ts'
import { tune } from './open-file.ts'
import { prepareQueries, type Queries } from './queries.ts'
import { ensureSchema } from './schema.ts'
import { WriteAheadLog } from './write-ahead-log.ts'

/** Runs at most one statement that writes, so that meeting a lock means that nothing changed. */
type Work<T> = (queries: Queries, log: WriteAheadLog) => T | typeof LOCKED

/** Marks work that writes, which has to wait while another process empties the log. */
export function writing<T>(work: (queries: Queries) => T): Work<T> {
  return (queries, log) => (log.makeRoom() ? work(queries) : LOCKED)
}

/** Runs work at once if it can, and otherwise waits for the lock without blocking the event loop. */
export class Connection {
  readonly #db: SqliteDatabase
  readonly #owned: boolean
  readonly #queue = new LockQueue()
  #prepared: { queries: Queries; log: WriteAheadLog } | undefined
  #closed = false

  constructor(db: SqliteDatabase, owned: boolean) {
    this.#db = db
    this.#owned = owned
    try {
      // Faults show at start-up. A lock only leaves the set-up to the first call.
      this.attempt(() => {})
    } catch (error) {
      this.close()
      throw error
    }
  }

  run<T>(giveUpAt: number, work: Work<T>): MaybePromise<T> {
    const result = this.attempt(work)
    return result === LOCKED ? this.#queue.wait(giveUpAt, () => this.attempt(work)) : result
  }

  attempt<T>(work: Work<T>): T | typeof LOCKED {
    if (this.#closed) throw new SessionError('SESS_STORE_FAILED', 'The SQLite store is closed.')
    try {
      return this.#owned ? this.#perform(work) : this.#borrow(work)
    } catch (error) {
      if (isLock(error)) return LOCKED
      throw error
    }
  }

  close(): void {
    if (this.#owned && !this.#closed) this.#db.close()
    this.#closed = true
  }

  #perform<T>(work: Work<T>): T | typeof LOCKED {
    if (!this.#prepared) {
      if (this.#owned) tune(this.#db)
      ensureSchema(this.#db)
      this.#prepared = { queries: prepareQueries(this.#db), log: new WriteAheadLog(this.#db) }
    }
    return work(this.#prepared.queries, this.#prepared.log)
  }

  #borrow<T>(work: Work<T>): T | typeof LOCKED {
    const db = this.#db
    // Inside the app's transaction, its rollback could undo a logout.
    if (db.inTransaction) return LOCKED
    // SQLite sleeps through a busy timeout, and the event loop with it.
    const timeout = readPragma(db, 'busy_timeout')
    if (timeout === 0) return this.#perform(work)
    db.exec('PRAGMA busy_timeout = 0')
    try {
      return this.#perform(work)
    } finally {
      db.exec(`PRAGMA busy_timeout = ${timeout}`)
    }
  }
}

function isLock(error: unknown): boolean {
  const { code = '', message = '' } = error as { code?: string; message?: string }
  // better-sqlite3 has no code for a connection on which the app is iterating over a query.
  return /^SQLITE_(BUSY|LOCKED)/.test(code) || message.includes('busy executing a query')
}
