import { statSync } from 'node:fs'
import { prepare, readPragma, type SqliteDatabase } from './driver.ts'

/** The size from which the store makes the log start over. One writer alone stays near 4 MiB. */
const LONGEST = 24 * 2 ** 20
/** How long a look at the log's size holds, in milliseconds. */
const RECHECK = 1

type Progress = [busy: number, frames: number, copied: number]

/**
 * Keeps the log short. SQLite starts it over only when a checkpoint has caught up with every
 * write, and that never happens while other processes write on during each checkpoint.
 */
export class WriteAheadLog {
  readonly #db: SqliteDatabase
  readonly #path: string | undefined
  #shortUntil = 0

  constructor(db: SqliteDatabase) {
    this.#db = db
    const main = prepare<{ file: string }>(db, 'PRAGMA database_list').get()
    this.#path = main?.file ? `${main.file}-wal` : undefined
  }

  /** Empties a long log. Returns `false` if a write should wait, as another process is doing so. */
  makeRoom(): boolean {
    if (!this.#isLong()) return true
    // A reader can also be in the way, perhaps for hours, as in a backup. Writes go on then.
    const [busy, frames] = this.#checkpoint('TRUNCATE') ?? []
    return !(busy === 1 && frames === -1)
  }

  /** Copies the log to the database, and holds no lock that writers need. */
  copyBack(): void {
    this.#checkpoint('PASSIVE')
  }

  #isLong(): boolean {
    const now = performance.now()
    if (this.#path === undefined || now < this.#shortUntil) return false
    if ((statSync(this.#path, { throwIfNoEntry: false })?.size ?? 0) > LONGEST) return true
    this.#shortUntil = now + RECHECK
    return false
  }

  #checkpoint(mode: 'PASSIVE' | 'TRUNCATE'): Progress | undefined {
    // An app that has turned checkpoints off (for replication, say) runs them itself.
    if (readPragma(this.#db, 'wal_autocheckpoint') <= 0) return undefined
    return prepare<Progress>(this.#db, `PRAGMA main.wal_checkpoint(${mode})`).raw().get()
  }
}
