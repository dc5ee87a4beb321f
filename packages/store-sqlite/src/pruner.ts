import { type Connection, writing } from './connection.ts'
import { LOCKED } from './lock-queue.ts'

const INTERVAL = 60_000
/** How long a batch should hold the write lock, in milliseconds. Records vary too much to fix its size. */
const TARGET = 4
const FEWEST_ROWS = 8
/** Each row changes a page of its own, and the checkpoint that follows has to flush them all. */
const MOST_ROWS = 256
/** The pause after a step, as a share of the step's time. Requests get their turn in it. */
const PAUSE_SHARE = 1 / 3

/** Deletes expired rows in the background, a short batch at a time. */
export class Pruner {
  readonly #connection: Connection
  #timer: NodeJS.Timeout | undefined
  #warned = false

  constructor(connection: Connection) {
    this.#connection = connection
    // Soon, as a process may never live for a whole interval.
    this.#schedule(this.#pass(), 1000)
  }

  stop(): void {
    clearTimeout(this.#timer)
  }

  #schedule(pass: Iterator<void>, delay: number): void {
    const run = () => {
      const start = performance.now()
      if (this.#step(pass))
        this.#schedule(pass, Math.ceil((performance.now() - start) * PAUSE_SHARE))
      else this.#schedule(this.#pass(), INTERVAL)
    }
    this.#timer = setTimeout(run, Math.max(delay, 1)).unref()
  }

  /** Returns whether the pass has more to do. */
  #step(pass: Iterator<void>): boolean {
    try {
      const { done } = pass.next()
      this.#warned = false
      return !done
    } catch (error) {
      // No request is waiting that could be told, and a throw from a timer ends the process.
      if (!this.#warned)
        process.emitWarning(`Could not prune expired sessions: ${error}`, {
          code: 'SESS_PRUNE_FAILED',
        })
      this.#warned = true
      return false
    }
  }

  /** Deletes what had expired when it began, and yields wherever requests should get a turn. */
  *#pass(): Generator<void> {
    // On a busy site, a moving cutoff would never let the pass end, nor reach the index.
    const cutoff = Date.now()
    for (const query of ['pruneRecords', 'pruneIndex'] as const) {
      for (let rows = FEWEST_ROWS; ; ) {
        const start = performance.now()
        const deleted = this.#connection.attempt(writing((q) => q[query].run(cutoff, rows).changes))
        const took = performance.now() - start
        if (deleted === 0) break
        yield
        if (deleted === LOCKED) continue
        rows = resize(rows, took)
        // Left alone, the log would be copied back in one long stall.
        this.#connection.attempt((_, log) => log.copyBack())
        yield
      }
    }
  }
}

/** A slow batch at most halves the next one, as the process may only have been interrupted. */
function resize(rows: number, took: number): number {
  const factor = Math.min(Math.max(TARGET / took, 0.5), 1.5)
  return Math.min(Math.max(Math.round(rows * factor), FEWEST_ROWS), MOST_ROWS)
}
