// Ways to step into the calls of a `remoteStore`.

export const down = () => Promise.reject(new Error('down'))

/** Runs `action` once, before the next call of `method`. */
export function beforeNext(store, method, action) {
  store.before = (called, key) => {
    if (called !== method) return
    store.before = undefined
    return action(key)
  }
}

/** Holds the next call of `method`. Resolves, once that call has come, to a function that frees it. */
export function holdNext(store, method) {
  return new Promise((arrived) => beforeNext(store, method, () => new Promise(arrived)))
}

/** The methods that are called while `work` runs. */
export async function callsDuring(store, work) {
  const before = store.calls.length
  await work()
  return store.calls.slice(before)
}
