// The module's own timer, since an app's tests may have faked the global ones.
import { setImmediate } from 'node:timers'

/**
 * Calls `callback` with the error of `result`, with `null` and its value, or with nothing if it has
 * no value. What the callback throws is an ordinary uncaught exception, not a rejection.
 */
export function callBack(result: Promise<unknown>, callback: (...args: never[]) => unknown): void {
  const call = (...args: unknown[]) => {
    try {
      callback(...(args as never[]))
    } catch (error) {
      setImmediate(() => {
        throw error
      })
    }
  }
  result.then((value) => (value === undefined ? call() : call(null, value)), call)
}
