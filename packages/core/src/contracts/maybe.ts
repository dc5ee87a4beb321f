/** Like `then`, but a result that is ready goes on at once. Only hot paths need this over `await`. */
export function after<T, U>(
  result: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return result instanceof Promise ? result.then(next) : next(result)
}
/** A result that may be ready at once. In-process stores use this to spare a promise and a timer. */
export type MaybePromise<T> = T | Promise<T>

/** Runs `cleanUp` if `work` throws or rejects, and passes the error on. */
export function onFailure<T>(work: () => MaybePromise<T>, cleanUp: () => void): MaybePromise<T> {
  const fail = (error: unknown): never => {
    cleanUp()
    throw error
  }
  try {
    const result = work()
    return result instanceof Promise ? result.catch(fail) : result
  } catch (error) {
    return fail(error)
  }
}
