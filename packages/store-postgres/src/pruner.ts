import { setTimeout as sleep } from 'node:timers/promises'
import { PRUNE_BATCH } from './statements.ts'

/** Soon, as a process may never live for a whole interval. */
const FIRST_DELAY = 1000
const INTERVAL = 60_000
/** Between batches, so that a backlog does not take a whole core of the database. */
const PAUSE = 10

/** Deletes one batch of the rows that had expired by `cutoff`, and gives their number. */
type DeleteBatch = (cutoff: number) => Promise<number>

/** Deletes expired rows in the background, on one connection at a time. */
export class Pruner {
  readonly #tables: DeleteBatch[]
  #timer: NodeJS.Timeout | undefined
  #stopped = false
  #warned = false

  constructor(tables: DeleteBatch[]) {
    this.#tables = tables
  }

  start(): void {
    if (!this.#timer) this.#schedule(FIRST_DELAY)
  }

  stop(): void {
    this.#stopped = true
    clearTimeout(this.#timer)
  }

  #schedule(delay: number): void {
    if (this.#stopped) return
    this.#timer = setTimeout(() => this.#pass().then(() => this.#schedule(INTERVAL)), delay).unref()
  }

  async #pass(): Promise<void> {
    // Fixed for the pass. On a busy site it could otherwise never reach the second table.
    const cutoff = Date.now()
    try {
      for (const deleteBatch of this.#tables) {
        while ((await deleteBatch(cutoff)) === PRUNE_BATCH) await sleep(PAUSE, null, { ref: false })
      }
      this.#warned = false
    } catch (error) {
      if (this.#stopped || this.#warned) return
      // No request is waiting that could be told, and a rejection from a timer ends the process.
      process.emitWarning(`Could not prune expired sessions: ${(error as Error).message}`, {
        code: 'SESS_PRUNE_FAILED',
      })
      this.#warned = true
    }
  }
}
