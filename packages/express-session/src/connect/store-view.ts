import { createHash } from 'node:crypto'
import {
  callBack,
  type Data,
  guardStore,
  isTombstone,
  type Store as NativeStore,
  parseDuration,
  SessionError,
  type SessionOptions,
  type StoredRecord,
} from '@sess/core'
import type { Callback, RecordCallback } from '../api.ts'
import { idleTimeoutOf, plainRecords } from '../record.ts'
import { Store } from '../store.ts'

/** No other system reads our stores, so they can do without the ID. */
export function hashedKey(id: string): string {
  return createHash('sha256').update(id).digest('base64url')
}

/** `req.sessionStore` for one of our stores, so that code which reaches sessions by ID works on. */
export class StoreView extends Store {
  readonly #store: NativeStore
  readonly #timeout: number

  constructor(store: NativeStore, options: Pick<SessionOptions, 'storeTimeout' | 'onEvent'>) {
    super()
    this.#timeout = parseDuration('storeTimeout', options.storeTimeout)
    this.#store = guardStore(store, { storeTimeout: this.#timeout, onEvent: options.onEvent })
  }

  get(id: string, callback: RecordCallback): void {
    this.#answer(callback, async (giveUpAt) => {
      const record = await this.#store.get(hashedKey(id), giveUpAt)
      if (!record || isTombstone(record.text)) return undefined
      return JSON.parse(JSON.stringify(plainRecords.sessionOf(record.text, record.expiresAt)))
    })
  }

  set(id: string, session: object, callback?: Callback): void {
    this.#change(id, callback, (key, current, giveUpAt) => {
      const record = { text: plainRecords.textOf(session), expiresAt: deadlineFor(session) }
      if (!current) return this.#store.create(key, record, giveUpAt)
      return isTombstone(current.text) || this.#store.replace(key, current.text, record, giveUpAt)
    })
  }

  override touch(id: string, session: object, callback?: Callback): void {
    this.#change(id, callback, (key, current, giveUpAt) => {
      if (!current || isTombstone(current.text)) return true
      return this.#store.touch(key, current.text, deadlineFor(session), giveUpAt)
    })
  }

  destroy(id: string, callback?: Callback): void {
    this.#change(id, callback, (key, current, giveUpAt) => {
      return !current || this.#store.delete(key, current.text, giveUpAt)
    })
  }

  #change(
    id: string,
    callback: Callback | undefined,
    attempt: (key: string, current: StoredRecord | undefined, giveUpAt: number) => unknown,
  ): void {
    this.#answer(callback, async (giveUpAt) => {
      const key = hashedKey(id)
      while (!(await attempt(key, await this.#store.get(key, giveUpAt), giveUpAt))) {
        if (Date.now() < giveUpAt) continue
        throw new SessionError('SESS_STORE_TIMEOUT', 'The session store kept refusing a write.')
      }
    })
  }

  #answer(
    callback: RecordCallback | undefined,
    work: (giveUpAt: number) => Promise<unknown>,
  ): void {
    callBack(work(Date.now() + this.#timeout), callback ?? (() => {}))
  }
}

function deadlineFor(session: object): number {
  return Date.now() + idleTimeoutOf((session as Data).cookie)
}
