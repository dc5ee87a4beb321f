import type { Emit } from '../contracts/events.ts'
import type { Codec, Decoded } from '../contracts/formats.ts'
import type { Config } from '../options/config.ts'
import type { CookieContent, VerifiedCookie } from './carrier.ts'

const NEEDS_ENCODING = /[^\w.~-]/

/** The codec for one name, with percent-encoding. A value under another name does not open. */
export class NamedCodec {
  readonly #name: string
  readonly #codec: Codec
  readonly #emit: Emit | undefined

  constructor(name: string, { codec, emit }: Config) {
    this.#name = name
    this.#codec = codec
    this.#emit = emit
  }

  seal({ text, expiresAt }: CookieContent): string {
    const sealed = this.#codec.encode(text, this.#name, expiresAt)
    return NEEDS_ENCODING.test(sealed) ? encodeURIComponent(sealed) : sealed
  }

  verify(value: string): VerifiedCookie | undefined {
    // Some clients send a cleared cookie back with an empty value.
    if (value === '') return undefined
    const decoded = this.#decode(value)
    if (!decoded) this.#emit?.({ type: 'bad-cookie' })
    return decoded
  }

  #decode(value: string): Decoded | undefined {
    try {
      return this.#codec.decode(value.includes('%') ? decodeURIComponent(value) : value, this.#name)
    } catch {
      // Anyone can send any cookie, so a bad one is no session and never an error.
      return undefined
    }
  }
}
