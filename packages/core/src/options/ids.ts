import { hash, randomBytes } from 'node:crypto'
import type { IdGenerator } from '../contracts/formats.ts'

/** 192 random bits as 32 base64url characters. */
export const randomIds: IdGenerator = {
  generate: () => randomBytes(24).toString('base64url'),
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
