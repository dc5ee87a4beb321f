// The module's own timers, since an app's tests may have faked the global ones.
import { clearTimeout, setImmediate, setTimeout } from 'node:timers'

/**
 * Calls `giveUp` at `giveUpAt`, unless the function that this returns is called first. Each wait
 * has a timer of its own: a shared one falls behind under load, and workerd cancels a request that
 * waits for another request's.
 */
export function atDeadline(giveUpAt: number, giveUp: () => void): () => boolean {
  let isWaiting = true
  const expire = () => {
    if (!isWaiting) return
    isWaiting = false
    giveUp()
  }
  // Timers run before I/O. After a stall of our own, replies that have arrived go first.
  const timer = setTimeout(setImmediate, Math.max(giveUpAt - Date.now(), 1), expire)
  return () => {
    const wasWaiting = isWaiting
    isWaiting = false
    clearTimeout(timer)
    return wasWaiting
  }
}

/** Settles as `result` does, or at `giveUpAt` with the error that `timeout` makes. */
export function byDeadline<T>(
  result: PromiseLike<T>,
  giveUpAt: number,
  timeout: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = atDeadline(giveUpAt, () => reject(timeout()))
    result.then(
      (value) => cancel() && resolve(value),
      (error) => cancel() && reject(error),
    )
  })
}
