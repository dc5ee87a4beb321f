import { setImmediate as nextTurn } from 'node:timers/promises'
import type { MaybePromise } from '../contracts/maybe.ts'

/** A handler that keeps calling, as in an endless loop, must not hold its response for ever. */
const LONGEST_CHAIN = 16

/** Runs one request's work on the backend in the order asked, awaited or not. */
export class CallQueue {
  #last: Promise<void> | undefined
  /** Settles a turn after the handler's latest call, when its callback has had time to make another. */
  #chain: Promise<void> | undefined

  /** One of the handler's calls. The promise counts as handled. */
  call(task: () => Promise<void>): Promise<void> {
    const result = this.#take(task) as Promise<void>
    const over = async () => {
      await nextTurn()
      if (this.#chain === chain) this.#chain = undefined
    }
    const chain: Promise<void> = result.then(over, over)
    this.#chain = chain
    return result
  }

  /** The response's commit. It follows the handler's calls, and those that are chained on them. */
  finish(task: () => MaybePromise<void>, patience = LONGEST_CHAIN): MaybePromise<void> {
    if (!this.#chain || patience === 0) return this.#take(task)
    return this.#chain.then(() => this.finish(task, patience - 1))
  }

  /** With nothing ahead, `task` starts at once. */
  #take(task: () => MaybePromise<void>): MaybePromise<void> {
    const result = this.#last ? this.#last.then(task) : task()
    if (!(result instanceof Promise)) return
    const done = () => {
      if (this.#last === last) this.#last = undefined
    }
    const last: Promise<void> = result.then(done, done)
    this.#last = last
    return result
  }
}
