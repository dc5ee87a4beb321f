import type { MaybePromise } from './maybe.ts'

/** What a store keeps under one key. */
export interface StoredRecord {
  /** Opaque, well-formed Unicode. It must come back exactly as it went in. */
  readonly text: string
  /** Whole milliseconds since the epoch. From then on the record does not exist, for any method. */
  readonly expiresAt: number
}

/**
 * Keeps text until a deadline. All policy is in the engine.
 *
 * - Each method is atomic, also between processes that share the store.
 * - `expected` is the text that the caller last saw. A method that takes it acts only when a live
 *   record holds exactly that text.
 * - `false` means that this call changed nothing, so the engine may try the change again. A store
 *   that cannot tell throws. So does one that cannot be reached: a fault is never a miss.
 * - `giveUpAt` is when the engine stops waiting, in milliseconds since the epoch. A store that
 *   queues or retries must not start the work after that. Other stores can ignore it.
 * - Keys are case-sensitive text of 1 to 256 characters.
 */
export interface Store {
  /** The live record under `key`, if there is one. */
  get(key: string, giveUpAt: number): MaybePromise<StoredRecord | undefined>
  /** Stores a record unless a live one is there already. */
  create(key: string, record: StoredRecord, giveUpAt: number): MaybePromise<boolean>
  /** Swaps the text and the deadline. It never creates a record. */
  replace(
    key: string,
    expected: string,
    record: StoredRecord,
    giveUpAt: number,
  ): MaybePromise<boolean>
  /** Moves the deadline, in either direction, and leaves the text alone. */
  touch(key: string, expected: string, expiresAt: number, giveUpAt: number): MaybePromise<boolean>
  /** Removes the record. */
  delete(key: string, expected: string, giveUpAt: number): MaybePromise<boolean>
  /** Optional capability that the `user` option needs. */
  readonly index?: StoreIndex
  /** Releases what the store itself opened. Calling it twice is harmless. */
  close?(): MaybePromise<void>
}

/**
 * Finds records without their cookies. Entries are independent of records: the engine orders its
 * calls so that a live session always has an entry, and it tolerates entries that have no record.
 */
export interface StoreIndex {
  /**
   * Lists `key` under `user` until `expiresAt`. Adding it again can lengthen that time and never
   * shortens it. The store reclaims expired entries by itself, as it does records.
   */
  add(user: string, key: string, expiresAt: number, giveUpAt: number): MaybePromise<void>
  /** Takes `key` off the user's list, if it is there. */
  remove(user: string, key: string, giveUpAt: number): MaybePromise<void>
  /** The user's unexpired keys, once each, in any order, at a cost that follows their number. */
  list(user: string, giveUpAt: number): MaybePromise<string[]>
  /**
   * The keys of all records, in batches of modest size. A record that lives through the whole scan
   * appears at least once, even while the caller deletes others. Dead keys may appear too.
   * Each batch must come within `storeTimeout`, and may be empty.
   */
  scan(): AsyncIterable<string[]> | Iterable<string[]>
}
