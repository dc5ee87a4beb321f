import type { StoredRecord } from '@sess/core'
import type { Database } from './database.ts'

const LARGEST_BATCH = 100

/** Taken now, so that reads go on in an app's tests after those have faked the timers. */
const nextTurn = setImmediate

interface Batch {
  /** In hexadecimal. */
  readonly keys: Set<string>
  giveUpAt: number
}

type Found = Map<string, StoredRecord>

/** Sends the reads of one turn of the event loop as one statement, on one connection. */
export class Reader {
  readonly #database: Database
  readonly #sql: string
  #open: { batch: Batch; found: Promise<Found> } | undefined

  constructor(database: Database, sql: string) {
    this.#database = database
    this.#sql = sql
  }

  async get(key: string, giveUpAt: number): Promise<StoredRecord | undefined> {
    if (!this.#open || this.#open.batch.keys.size === LARGEST_BATCH) {
      const batch = { keys: new Set<string>(), giveUpAt }
      this.#open = { batch, found: this.#send(batch) }
    }
    const { batch, found } = this.#open
    const hex = Buffer.from(key).toString('hex')
    batch.keys.add(hex)
    batch.giveUpAt = Math.max(batch.giveUpAt, giveUpAt)
    return (await found).get(hex)
  }

  async #send(batch: Batch): Promise<Found> {
    await new Promise((resolve) => nextTurn(resolve))
    // A read that joined a statement under way could miss a write that came before it.
    if (this.#open?.batch === batch) this.#open = undefined
    const keys = Array.from(batch.keys, (hex) => `\\x${hex}`)
    const rows = await this.#database.read(this.#sql, [keys, Date.now()], batch.giveUpAt)
    const found: Found = new Map()
    for (const [hex = '', text = '', expiresAt] of rows) {
      found.set(hex, { text: Buffer.from(text, 'base64').toString(), expiresAt: Number(expiresAt) })
    }
    return found
  }
}
