import type { StoreIndex } from '../../contracts/store.ts'
import { HOUR } from '../../options/duration.ts'
import { sha256 } from '../../options/ids.ts'
import type { Snapshot } from '../backend.ts'
import type { GuardedStore } from '../guarded-store.ts'

/** A store's index under the engine's rules. The store sees only a hash of each user. */
export class UserIndex {
  readonly #index: StoreIndex
  readonly #store: GuardedStore

  constructor(index: StoreIndex, store: GuardedStore) {
    this.#index = index
    this.#store = store
  }

  /** Makes the entry last as long as `next` will. Most writes find nothing to do. */
  cover(base: Snapshot | undefined, next: Snapshot, giveUpAt: number): Promise<void> | undefined {
    const { user } = next.meta
    if (user === undefined) return undefined
    const until = leaseFor(next)
    if (base?.meta.user === user && leaseFor(base) >= until) return undefined
    const add = () => this.#index.add(sha256(user), next.key, until, giveUpAt)
    return Promise.resolve(this.#store.call('index.add', next.key, giveUpAt, add))
  }

  async forget(user: string | undefined, key: string, giveUpAt: number): Promise<void> {
    if (user === undefined) return
    try {
      const remove = () => this.#index.remove(sha256(user), key, giveUpAt)
      await this.#store.call('index.remove', key, giveUpAt, remove)
    } catch {
      // The session has ended, the failure was an event, and the entry expires by itself.
    }
  }

  async list(user: string, giveUpAt: number): Promise<string[]> {
    return this.#store.call('index.list', '', giveUpAt, () =>
      this.#index.list(sha256(user), giveUpAt),
    )
  }

  async *scan(): AsyncIterable<string[]> {
    const batches = (async function* (index) {
      yield* index.scan()
    })(this.#index)
    try {
      for (;;) {
        const step = await this.#store.call('index.scan', '', this.#store.giveUpAt(), () =>
          batches.next(),
        )
        if (step.done) return
        yield step.value
      }
    } finally {
      // Not awaited: a scan that timed out is still stuck in its step.
      batches.return(undefined).catch(() => {})
    }
  }
}

/** Rounding up to the hour spares the index a write each time that the deadline moves. */
function leaseFor({ expiresAt }: Snapshot): number {
  return (Math.floor(expiresAt / HOUR) + 1) * HOUR
}
