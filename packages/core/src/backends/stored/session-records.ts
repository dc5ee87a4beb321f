import type { SessionError } from '../../contracts/errors.ts'
import type { Gone } from '../../contracts/events.ts'
import { after, type MaybePromise } from '../../contracts/maybe.ts'
import type { StoredRecord } from '../../contracts/store.ts'
import { invalidOption } from '../../options/checks.ts'
import type { Config } from '../../options/config.ts'
import type { RecordFormat, Revision } from '../../records/record-format.ts'
import type { Loaded, Snapshot } from '../backend.ts'
import type { GuardedStore } from '../guarded-store.ts'
import { isTombstone, TOMBSTONE_LIFETIME } from '../tombstone.ts'
import { RecordSeal } from './record-seal.ts'
import type { UserIndex } from './user-index.ts'

/** Sessions in a store, one conditional step at a time. It keeps the user index in step. */
export class SessionRecords {
  readonly store: GuardedStore
  readonly #index: UserIndex | undefined
  readonly #config: Config
  readonly #format: RecordFormat
  readonly #seal: RecordSeal

  constructor(
    store: GuardedStore,
    index: UserIndex | undefined,
    config: Config,
    format: RecordFormat,
  ) {
    this.store = store
    this.#index = index
    this.#config = config
    this.#format = format
    this.#seal = new RecordSeal(config.encrypt, config.recordCodec)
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
    const { text: storedText, expiresAt } = record
    if (isTombstone(storedText)) return 'replaced'
    const { lifetime, names, emit } = this.#config
    try {
      const { text, outdated } = this.#seal.open(storedText, key)
      const { data, meta } = this.#format.parse(text)
      if (lifetime.isOver(meta, expiresAt, now)) return 'ended'
      return { key, text, meta, storedText, expiresAt, data, outdated }
    } catch (error) {
      emit?.({ type: 'unreadable', handle: names.handleOfKey(key), error: error as SessionError })
      return undefined
    }
  }

  insert(key: string, revision: Revision, giveUpAt: number): MaybePromise<Snapshot> {
    const next = this.#prepare(key, revision)
    const record = { text: next.storedText, expiresAt: next.expiresAt }
    // The record goes first, so an entry without one is always safe to prune. A crash in between
    // leaves a record whose ID nobody was told.
    return after(this.store.create(key, record, giveUpAt), (done) => {
      if (!done) throw invalidOption('ids', 'generated an ID that is in use. IDs must be random.')
      return after(this.#index?.cover(undefined, next, giveUpAt), () => next)
    })
  }

  /** `undefined` if the record is no longer `base`. */
  swap(base: Snapshot, revision: Revision, giveUpAt: number): MaybePromise<Snapshot | undefined> {
    const next = this.#prepare(base.key, revision)
    const record = { text: next.storedText, expiresAt: next.expiresAt }
    return this.#advance(base, next, giveUpAt, (expected) =>
      this.store.replace(base.key, expected, record, giveUpAt),
    )
  }

  /** `undefined` if the record is no longer `base`. */
  touch(base: Snapshot, giveUpAt: number): MaybePromise<Snapshot | undefined> {
    const { key, text, meta, storedText } = base
    const expiresAt = this.#config.lifetime.deadline(meta, Date.now())
    return this.#advance(base, { key, text, meta, storedText, expiresAt }, giveUpAt, (expected) =>
      this.store.touch(key, expected, expiresAt, giveUpAt),
    )
  }

  /**
   * Deletes the record, or with `marker` leaves a tombstone in its place. `false` if the record is
   * no longer `base`.
   */
  async remove(base: Snapshot, marker: string | undefined, giveUpAt: number): Promise<boolean> {
    const { key, storedText, meta } = base
    if (storedText === undefined || (marker !== undefined && this.#isPastEnd(base))) return false
    const expiresAt = Date.now() + TOMBSTONE_LIFETIME
    const isRemoved = await (marker === undefined
      ? this.store.delete(key, storedText, giveUpAt)
      : this.store.replace(key, storedText, { text: marker, expiresAt }, giveUpAt))
    if (isRemoved) await this.#index?.forget(meta.user, key, giveUpAt)
    return isRemoved
  }

  #advance(
    base: Snapshot,
    next: Snapshot,
    giveUpAt: number,
    write: (expected: string) => MaybePromise<boolean>,
  ): MaybePromise<Snapshot | undefined> {
    const expected = base.storedText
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

  #prepare(key: string, { text, meta }: Revision): Snapshot & { storedText: string } {
    const { lifetime } = this.#config
    return {
      key,
      text,
      meta,
      storedText: this.#seal.seal(text, key),
      expiresAt: lifetime.deadline(meta, Date.now()),
    }
  }
}
