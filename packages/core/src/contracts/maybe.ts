/** Like `then`, but a result that is ready goes on at once. Only hot paths need this over `await`. */
export function after<T, U>(
  result: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return result instanceof Promise ? result.then(next) : next(result)
}
/** A result that may be ready at once. In-process stores use this to spare a promise and a timer. */
export type MaybePromise<T> = T | Promise<T>
