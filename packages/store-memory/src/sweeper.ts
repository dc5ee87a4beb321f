const INTERVAL = 60_000
const STEPS_PER_SLICE = 1000

/** Walks the store again and again, a slice at a time, so that requests run in between. */
export class Sweeper {
  readonly #walk: (now: number) => Iterator<void>
  #pass: Iterator<void> | undefined
  #timer: NodeJS.Timeout | undefined
  #dueAt = Number.NEGATIVE_INFINITY
  /** Counts the timers, so that one that has been given up for lost does nothing. */
  #round = 0
  #stopped = false

  /** `walk` removes what had expired by `now`, and yields after each entry that it looks at. */
  constructor(walk: (now: number) => Iterator<void>) {
    this.#walk = walk
  }

  /**
   * Call this before the store grows. It starts the timer, or does the work of one that is overdue:
   * workerd allows no timer at start-up, and drops a request's timers when the request ends.
   */
  keepUp(): void {
    if (!this.#stopped && Date.now() > this.#dueAt) this.#sweep()
  }

  /** Sweeps out of turn: a bounded amount of work, which covers the whole of a small store. */
  hurry(): void {
    const resumed = this.#pass !== undefined
    if (this.#slice() && resumed) this.#slice()
  }

  stop(): void {
    this.#stopped = true
    clearTimeout(this.#timer)
  }

  #sweep(): void {
    const delay = this.#slice() ? INTERVAL : 1
    const round = ++this.#round
    this.#dueAt = Date.now() + delay
    this.#timer = setTimeout(() => round === this.#round && this.#sweep(), delay)
    // On workerd, a timer is a number.
    this.#timer.unref?.()
  }

  /** Returns whether the pass has ended. */
  #slice(): boolean {
    this.#pass ??= this.#walk(Date.now())
    for (let step = 0; step < STEPS_PER_SLICE; step++) {
      if (this.#pass.next().done) {
        this.#pass = undefined
        return true
      }
    }
    return false
  }
}
