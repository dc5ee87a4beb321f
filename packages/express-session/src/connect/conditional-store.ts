import { SessionError, type Store, type StoredRecord } from '@sess/core'
import { holds, RecentWrites } from './recent-writes.ts'

/** How records are kept in a connect store. Nothing here is conditional. */
export interface Records {
  /** Whether a key that is to be created cannot be in use, so that nothing need be read first. */
  readonly keysAreFresh: boolean
  read(key: string): Promise<StoredRecord | undefined>
  /** `undefined` removes the record. */
  write(key: string, record: StoredRecord | undefined): Promise<unknown>
  /** `record` is the one that `read` gave, with a new deadline. */
  touch(key: string, record: StoredRecord): Promise<unknown>
}

/** `undefined` stands for no record, in `expected` and in what `next` takes and gives. */
interface Change {
  readonly kind: 'write' | 'touch'
  readonly expected: string | undefined
  readonly giveUpAt: number
  next(current: StoredRecord | undefined): StoredRecord | undefined
}

interface WaitingChange extends Change {
  resolve(accepted: boolean): void
  reject(error: unknown): void
}

/** How long past its deadline a write that has not answered still holds up its session. */
const PATIENCE = 10_000

/**
 * Gives a connect store the conditional writes that it lacks, within this process. A key's changes
 * go in rounds of one read and at most one write. All that are waiting when the read answers share
 * the round, so a burst of requests takes about as long as one.
 */
export class ConditionalStore implements Store {
  readonly #records: Records
  readonly #recent = new RecentWrites()
  readonly #waiting = new Map<string, WaitingChange[]>()

  constructor(records: Records) {
    this.#records = records
  }

  get(key: string): Promise<StoredRecord | undefined> {
    return this.#recent.load(key, () => this.#records.read(key))
  }

  create(key: string, record: StoredRecord, giveUpAt: number): Promise<boolean> {
    return this.#change(key, { kind: 'write', expected: undefined, giveUpAt, next: () => record })
  }

  replace(key: string, expected: string, record: StoredRecord, giveUpAt: number): Promise<boolean> {
    return this.#change(key, { kind: 'write', expected, giveUpAt, next: () => record })
  }

  touch(key: string, expected: string, expiresAt: number, giveUpAt: number): Promise<boolean> {
    const next = (current?: StoredRecord) => current && { ...current, expiresAt }
    return this.#change(key, { kind: 'touch', expected, giveUpAt, next })
  }

  delete(key: string, expected: string, giveUpAt: number): Promise<boolean> {
    return this.#change(key, { kind: 'write', expected, giveUpAt, next: () => undefined })
  }

  #change(key: string, change: Change): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const waiting = this.#waiting.get(key)
      if (waiting) waiting.push({ ...change, resolve, reject })
      else void this.#drain(key, [{ ...change, resolve, reject }])
    })
  }

  async #drain(key: string, waiting: WaitingChange[]): Promise<void> {
    this.#waiting.set(key, waiting)
    while (waiting.length > 0) {
      const round = waiting.splice(0)
      try {
        const stored = await this.#read(key, round)
        for (const latecomer of waiting.splice(0)) round.push(latecomer)
        const accepted = await this.#apply(key, stored, inTime(round))
        for (const change of round) change.resolve(accepted.has(change))
      } catch (error) {
        for (const change of round) change.reject(error)
      }
    }
    this.#waiting.delete(key)
  }

  async #read(key: string, round: Change[]): Promise<StoredRecord | undefined> {
    const onlyCreates = round.every(({ expected }) => expected === undefined)
    if (onlyCreates && this.#records.keysAreFresh) return undefined
    return until(lastDeadline(round), this.#records.read(key))
  }

  /** Stores the outcome of the changes whose condition holds, and gives those changes. */
  async #apply(
    key: string,
    stored: StoredRecord | undefined,
    round: Change[],
  ): Promise<Set<Change>> {
    const expectations = round.map(({ expected }) => expected)
    const before = this.#recent.check(key, stored, expectations)
    const accepted = new Set<Change>()
    let record = before
    for (const change of round) {
      if (!holds(record, change.expected)) continue
      record = change.next(record)
      accepted.add(change)
    }
    if (accepted.size === 0) return accepted

    const patience = lastDeadline(round) + PATIENCE
    if (record && [...accepted].every(({ kind }) => kind === 'touch')) {
      await until(patience, this.#records.touch(key, record))
    } else {
      await until(patience, this.#records.write(key, record))
      this.#recent.add(key, before, record, accepted.size < round.length)
    }
    return accepted
  }
}

/** Rejects the changes whose time is up, and gives the rest. */
function inTime(round: WaitingChange[]): WaitingChange[] {
  const now = Date.now()
  for (const change of round) if (now >= change.giveUpAt) change.reject(tooSlow())
  return round.filter(({ giveUpAt }) => now < giveUpAt)
}

function lastDeadline(round: Change[]): number {
  return round.reduce((last, { giveUpAt }) => Math.max(last, giveUpAt), 0)
}

/** A store that never calls back must not block a session for ever. */
function until<T>(time: number, call: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const wait = Math.min(Math.max(time - Date.now(), 0), 2 ** 31 - 1)
    const timer = setTimeout(() => reject(tooSlow()), wait)
    // Under jsdom a timer is a number.
    timer.unref?.()
    call.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

function tooSlow(): SessionError {
  return new SessionError('SESS_STORE_TIMEOUT', 'The store was too slow.')
}
