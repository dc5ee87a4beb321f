import { hash, randomBytes } from 'node:crypto'
import type { IdGenerator } from '../contracts/formats.ts'

/** 192 random bits as 32 base64url characters. */
export const randomIds: IdGenerator = { generate: () => randomText(24) }

// Asking for random bytes costs about the same for one ID as for a hundred.
const POOL_BYTES = 3072
let pool: Buffer | undefined
let used = 0

/** `bytes` random bytes in base64url. */
export function randomText(bytes: number): string {
  if (!pool || used + bytes > POOL_BYTES) {
    pool = randomBytes(POOL_BYTES)
    used = 0
  }
  used += bytes
  return pool.toString('base64url', used - bytes, used)
}

export function sha256(text: string): string {
  return hash('sha256', text, 'base64url')
}

/** The three names of a session: its secret ID, its store key and its public handle. */
export class Names {
  readonly #ids: IdGenerator
  /** A format that dictates its keys may put the ID in them, so they are not fit to be shown. */
  readonly keysAreSecret: boolean

  constructor(ids: IdGenerator) {
    this.#ids = ids
    this.keysAreSecret = ids.storeKey !== undefined
  }

  generate(context: unknown): string {
    return this.#ids.generate(context)
  }

  keyOf(id: string): string {
    return this.#ids.storeKey?.(id) ?? sha256(id)
  }

  handleOfKey(key: string): string {
    return this.keysAreSecret ? sha256(key) : key
  }

  handleOf(id: string): string {
    return this.handleOfKey(this.keyOf(id))
  }
}
