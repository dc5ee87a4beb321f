import { isTombstone, type StoredRecord } from '@sess/core'
import { withoutTypes } from '../typed-json.ts'

/** The longest that a store's reads may lag its writes. */
const LONGEST_LAG = 10_000
const MOST_KEYS = 10_000
const MOST_VERSIONS = 32

/** `undefined` stands for no record. */
type Version = string | undefined

interface Write {
  readonly record: StoredRecord | undefined
  /** What it replaced, directly or not. A lagging read gives one of these. */
  readonly replaced: readonly Version[]
  readonly forgetAt: number
  /** What a read of a replaced version is taken for. The first such read decides. */
  cause: 'lag' | 'another writer' | undefined
}

/** Whether `record` is `version`, as it was written or as a store of JSON gives it back. */
export function holds(record: StoredRecord | undefined, version: Version): boolean {
  if (!record || version === undefined) return record?.text === version
  return record.text === version || record.text === withoutTypes(version)
}

/**
 * This process's last write to each key, until the store shows it. It corrects the reads of a store
 * that answers from a replica.
 *
 * An old version is no proof of lag: another process may have put it back, as when it shows a flash
 * message that this one added. So a new request believes the store. The write wins for requests that
 * were under way when it was made, and whenever it ended the session.
 */
export class RecentWrites {
  /** Oldest first. */
  readonly #writes = new Map<string, Write>()

  /** `hasRivals` means that the write has beaten others, which are about to read again. */
  add(
    key: string,
    before: StoredRecord | undefined,
    record: StoredRecord | undefined,
    hasRivals: boolean,
  ): void {
    const previous = this.#writes.get(key)
    const replaced = [...(previous?.replaced ?? []), before?.text].slice(-MOST_VERSIONS)
    const endsSession = !record || isTombstone(record.text)
    const cause = endsSession || hasRivals || previous?.cause === 'lag' ? 'lag' : undefined
    const now = Date.now()
    this.#writes.delete(key)
    this.#writes.set(key, { record, replaced, cause, forgetAt: now + LONGEST_LAG })
    for (const [oldest, { forgetAt }] of this.#writes) {
      if (forgetAt > now && this.#writes.size <= MOST_KEYS) break
      this.#writes.delete(oldest)
    }
  }

  /** The record for a request. A missing one always counts, as it may be a logout elsewhere. */
  async load(
    key: string,
    read: () => Promise<StoredRecord | undefined>,
  ): Promise<StoredRecord | undefined> {
    // A read says nothing about a write that ends after it has begun.
    const write = this.#writes.get(key)
    const stored = await read()
    if (!write || !this.#isBehind(key, write, stored) || !stored) return stored
    write.cause ??= 'another writer'
    return write.cause === 'lag' ? ifLive(write.record) : stored
  }

  /** The record that conditional writes, which expect these versions, are to be held against. */
  check(
    key: string,
    stored: StoredRecord | undefined,
    expectations: Version[],
  ): StoredRecord | undefined {
    const write = this.#writes.get(key)
    if (!write || !this.#isBehind(key, write, stored)) return stored
    // The store has not shown this version, so only its writer can expect it.
    const writerIsBack = expectations.includes(write.record?.text)
    // With no record, a rival has nothing to merge with.
    if (writerIsBack || (stored && !write.cause)) write.cause = 'lag'
    const isLag = write.cause === 'lag' && (stored || writerIsBack)
    return isLag ? ifLive(write.record) : stored
  }

  /** A write is forgotten once the store has caught up or moved on. */
  #isBehind(key: string, write: Write, stored: StoredRecord | undefined): boolean {
    const isBehind =
      Date.now() < write.forgetAt &&
      !holds(stored, write.record?.text) &&
      write.replaced.some((version) => holds(stored, version))
    if (!isBehind && this.#writes.get(key) === write) this.#writes.delete(key)
    return isBehind
  }
}

function ifLive(record: StoredRecord | undefined): StoredRecord | undefined {
  return record && record.expiresAt > Date.now() ? record : undefined
}
