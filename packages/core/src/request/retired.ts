import type { Data } from '../contracts/formats.ts'
import { getOwn, keysThatDiffer } from '../records/own.ts'
import type { Entries } from './entries.ts'

/**
 * A session object that `regenerate` has replaced. It keeps its data, which passport copies from
 * it afterwards. What a handler assigns to it through an old reference is passed on, not lost.
 */
export class Retired {
  readonly #entries: Entries
  #seen: Data

  constructor(entries: Entries) {
    this.#entries = entries
    this.#seen = entries.copy()
    for (const key of Object.keys(entries.session)) this.#watch(key)
  }

  forwardTo(current: Entries): void {
    const data = this.#entries.copy()
    for (const key of keysThatDiffer(this.#seen, data)) current.set(key, getOwn(data, key))
    this.#seen = data
  }

  /** A comparison alone would miss the same user signing in again. */
  #watch(key: string): void {
    let value = this.#entries.get(key)
    Object.defineProperty(this.#entries.session, key, {
      get: () => value,
      set: (next: unknown) => {
        value = next
        if (next !== undefined) delete this.#seen[key]
      },
    })
  }
}
