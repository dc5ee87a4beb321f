import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf, SessionError } from '../contracts/errors.ts'
import { type SessionEvent, type StoreOperation, shield } from '../contracts/events.ts'
import type { MaybePromise } from '../contracts/maybe.ts'
import type { Store, StoredRecord } from '../contracts/store.ts'
import type { Config } from '../options/config.ts'
import { Names, randomIds } from '../options/ids.ts'
import { atDeadline } from './deadline.ts'

/** For a binding that calls a store itself: the same deadlines, errors and events as the engine's. */
export function guardStore(
  store: Store,
  options: { storeTimeout: number; onEvent?: ((event: SessionEvent) => unknown) | undefined },
): Store {
  const { storeTimeout, onEvent } = options
  const emit = onEvent && shield(onEvent)
  return new GuardedStore(store, { storeTimeout, emit, names: new Names(randomIds) })
}

type Settings = Pick<Config, 'storeTimeout' | 'emit' | 'names'>

/** A store whose calls end in time, and whose faults are errors of status 503 and events. */
export class GuardedStore {
  readonly #store: Store
  readonly #config: Settings

  constructor(store: Store, config: Settings) {
    this.#store = store
    this.#config = config
  }

  /** The deadline of a step that starts now. All of the step's calls share it. */
  giveUpAt(): number {
    return Date.now() + this.#config.storeTimeout
  }

  get(key: string, giveUpAt: number): MaybePromise<StoredRecord | undefined> {
    return this.call('get', key, giveUpAt, () => this.#store.get(key, giveUpAt))
  }

  create(key: string, record: StoredRecord, giveUpAt: number): MaybePromise<boolean> {
    return this.call('create', key, giveUpAt, () => this.#store.create(key, record, giveUpAt))
  }

  replace(
    key: string,
    expected: string,
    record: StoredRecord,
    giveUpAt: number,
  ): MaybePromise<boolean> {
    return this.call('replace', key, giveUpAt, () =>
      this.#store.replace(key, expected, record, giveUpAt),
    )
  }

  touch(key: string, expected: string, expiresAt: number, giveUpAt: number): MaybePromise<boolean> {
    return this.call('touch', key, giveUpAt, () =>
      this.#store.touch(key, expected, expiresAt, giveUpAt),
    )
  }

  delete(key: string, expected: string, giveUpAt: number): MaybePromise<boolean> {
    return this.call('delete', key, giveUpAt, () => this.#store.delete(key, expected, giveUpAt))
  }

  /** Waits between lost races: briefly, and at random so that rivals fall out of step. */
  async backOff(attempt: number, giveUpAt: number): Promise<void> {
    if (attempt > 1) await sleep(Math.random() * Math.min(attempt, 8))
    if (Date.now() >= giveUpAt)
      throw this.timeout('replace', 'kept refusing a conditional write for')
  }

  call<T>(
    operation: StoreOperation,
    key: string,
    giveUpAt: number,
    run: () => MaybePromise<T>,
  ): MaybePromise<T> {
    const startedAt = this.#config.emit ? performance.now() : 0
    let result: MaybePromise<T>
    try {
      result = run()
    } catch (error) {
      throw this.#failure(operation, key, error)
    }
    if (!isThenable(result)) {
      this.#succeeded(operation, startedAt)
      return result
    }
    return new Promise((resolve, reject) => {
      const cancel = atDeadline(giveUpAt, () => reject(this.timeout(operation)))
      result.then(
        (value) => {
          if (cancel()) this.#succeeded(operation, startedAt)
          resolve(value)
        },
        (error) => {
          if (cancel()) reject(this.#failure(operation, key, error))
        },
      )
    })
  }

  timeout(operation: StoreOperation, what = 'gave no answer within'): SessionError {
    const message = `The session store ${what} ${this.#config.storeTimeout} ms (${operation}).`
    return this.#report(operation, new SessionError('SESS_STORE_TIMEOUT', message))
  }

  #succeeded(operation: StoreOperation, startedAt: number): void {
    this.#config.emit?.({ type: 'store-call', operation, duration: performance.now() - startedAt })
  }

  #failure(operation: StoreOperation, key: string, cause: unknown): SessionError {
    const { names } = this.#config
    const message = `The session store failed (${operation}): ${messageOf(cause)}`
    // A store that heeds `giveUpAt` races our timer, and the code must not depend on who wins.
    const timedOut = cause instanceof SessionError && cause.code === 'SESS_STORE_TIMEOUT'
    const code = timedOut ? cause.code : 'SESS_STORE_FAILED'
    // Drivers quote the key, in the message and in properties, and this one may be a usable ID.
    const error =
      names.keysAreSecret && key !== ''
        ? new SessionError(code, message.replaceAll(key, names.handleOfKey(key)))
        : new SessionError(code, message, { cause })
    return this.#report(operation, error)
  }

  #report(operation: StoreOperation, error: SessionError): SessionError {
    this.#config.emit?.({ type: 'store-error', operation, error })
    return error
  }
}

function isThenable<T>(value: MaybePromise<T>): value is Promise<T> {
  return typeof (value as Partial<Promise<T>> | null | undefined)?.then === 'function'
}
