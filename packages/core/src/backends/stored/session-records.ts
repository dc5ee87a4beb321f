import type { SessionError } from '../../contracts/errors.ts'
import type { Gone } from '../../contracts/events.ts'
import { after, type MaybePromise } from '../../contracts/maybe.ts'
import type { StoredRecord } from '../../contracts/store.ts'
import type { Config } from '../../options/config.ts'
import { type Ending, isGone, type Loaded, type Revision, type Snapshot } from '../backend.ts'
import type { GuardedStore } from '../guarded-store.ts'
import { isTombstone, TOMBSTONE_LIFETIME, tombstone } from '../tombstone.ts'
import type { UserIndex } from './user-index.ts'

/** Sessions in a store, one conditional step at a time. It keeps the user index in step. */
export class Shelf {
  readonly store: GuardedStore
  readonly #index: UserIndex | undefined
  readonly #config: Config

  constructor(store: GuardedStore, index: UserIndex | undefined, config: Config) {
    this.store = store
    this.#index = index
    this.#config = config
  }

  read(key: string, giveUpAt: number): MaybePromise<Loaded | Gone> {
    return after(
      this.store.get(key, giveUpAt),
      (record) => this.interpret(key, record, Date.now()) ?? 'ended',
    )
  }

  /** `undefined` for a record that cannot be read. */
  interpret(key: string, record: StoredRecord | undefined, now: number): Loaded | Gone | undefined {
    if (!record) return 'ended'
    const { text: stored, expiresAt } = record
    if (isTombstone(stored)) return 'replaced'
    const { seal, records, lifetime, names, emit } = this.#config
    try {
      const { text, outdated } = seal.open(stored, key)
      const { data, meta } = records.parse(text)
      if (lifetime.isOver(meta, expiresAt, now)) return 'ended'
      return { key, text, meta, stored, expiresAt, data, outdated }
    } catch (error) {
      emit?.({ type: 'unreadable', handle: names.handleOfKey(key), error: error as SessionError })
      return undefined
    }
  }

  /** `undefined` if the key is taken. */
  insert(key: string, revision: Revision, giveUpAt: number): MaybePromise<Snapshot | undefined> {
    const next = this.#prepare(key, revision)
    const record = { text: next.stored, expiresAt: next.expiresAt }
    // The record goes first, so an entry without one is always safe to prune. A crash in between
    // leaves a record whose ID nobody was told.
    return after(this.store.create(key, record, giveUpAt), (done) =>
      done ? after(this.#index?.cover(undefined, next, giveUpAt), () => next) : undefined,
    )
  }

  /** `undefined` if the record is no longer `base`. */
  swap(base: Snapshot, revision: Revision, giveUpAt: number): MaybePromise<Snapshot | undefined> {
    const next = this.#prepare(base.key, revision)
    const record = { text: next.stored, expiresAt: next.expiresAt }
    return this.#advance(base, next, giveUpAt, (expected) =>
      this.store.replace(base.key, expected, record, giveUpAt),
    )
  }

  /** `undefined` if the record is no longer `base`. */
  touch(base: Snapshot, giveUpAt: number): MaybePromise<Snapshot | undefined> {
    const { key, text, meta, stored } = base
    const expiresAt = this.#config.lifetime.deadline(meta, Date.now())
    return this.#advance(base, { key, text, meta, stored, expiresAt }, giveUpAt, (expected) =>
      this.store.touch(key, expected, expiresAt, giveUpAt),
    )
  }

  async end(base: Snapshot, ending: Ending, giveUpAt: number): Promise<Snapshot | Gone> {
    let current: Snapshot | Gone = base
    for (let attempt = 0; !(await this.#remove(current, ending, giveUpAt)); attempt++) {
      await this.store.backOff(attempt, giveUpAt)
      current = await this.read(base.key, giveUpAt)
      if (isGone(current)) return current
    }
    await this.#index?.forget(current.meta.user, current.key, giveUpAt)
    return current
  }

  #remove(base: Snapshot, ending: Ending, giveUpAt: number): MaybePromise<boolean> {
    const { key, stored } = base
    if (stored === undefined) return false
    if (ending.kind === 'destroy') return this.store.delete(key, stored, giveUpAt)
    if (this.#isPastEnd(base)) return false
    const marker = {
      text: tombstone(ending.successorKey),
      expiresAt: Date.now() + TOMBSTONE_LIFETIME,
    }
    return this.store.replace(key, stored, marker, giveUpAt)
  }

  #advance(
    base: Snapshot,
    next: Snapshot,
    giveUpAt: number,
    write: (expected: string) => MaybePromise<boolean>,
  ): MaybePromise<Snapshot | undefined> {
    const expected = base.stored
    if (expected === undefined || this.#isPastEnd(base)) return undefined
    // The entry is lengthened first, so that a live record never outlasts it.
    const covered = this.#index?.cover(base, next, giveUpAt)
    const written = covered ? covered.then(() => write(expected)) : write(expected)
    return after(written, (done) => (done ? next : undefined))
  }

  /** A listed session's record can outlast its absolute deadline, so the store would not refuse. */
  #isPastEnd({ meta }: Snapshot): boolean {
    const now = Date.now()
    return now >= this.#config.lifetime.end(meta, now)
  }

  #prepare(key: string, { text, meta }: Revision): Snapshot & { stored: string } {
    const { seal, lifetime } = this.#config
    return {
      key,
      text,
      meta,
      stored: seal.seal(text, key),
      expiresAt: lifetime.deadline(meta, Date.now()),
    }
  }
}
