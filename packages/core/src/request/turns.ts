import type { MaybePromise } from '../contracts/maybe.ts'

/** Runs one request's store operations in the order asked, awaited or not. */
export class Turns {
  #last: Promise<void> | undefined

  /** A promise that this returns counts as handled. With nothing ahead, `task` starts at once. */
  take<T>(task: () => MaybePromise<T>): MaybePromise<T> {
    const result = this.#last ? this.#last.then(task) : task()
    if (!(result instanceof Promise)) return result
    const done = () => {
      if (this.#last === last) this.#last = undefined
    }
    const last: Promise<void> = result.then(done, done)
    this.#last = last
    return result
  }
}
