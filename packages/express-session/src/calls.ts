import { callBack } from '@sess/core'
import type { Callback } from './api.ts'
import { defer } from './defer.ts'

/**
 * A request's session calls that have not called back yet. A callback often makes the next call, as
 * in passport's `logout`, so the commit cannot know the outcome until none is left.
 */
export class Calls {
  #count = 0
  #waiting: Array<() => void> = []

  start(work: () => Promise<void>, done: Callback): void {
    this.#count++
    callBack(work(), (...error: [unknown?]) => {
      this.#count--
      // Deferred, so that a call after an `await` of this one counts too.
      for (const waiter of this.#waiting.splice(0)) defer(waiter)
      done(...error)
    })
  }

  /** A promise only if there is something to wait for. */
  finished(): Promise<void> | undefined {
    if (this.#count === 0) return undefined
    return new Promise<void>((wake) => this.#waiting.push(wake)).then(() => this.finished())
  }
}
