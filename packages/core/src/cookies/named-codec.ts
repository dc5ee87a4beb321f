import type { Emit } from '../contracts/events.ts'
import type { Codec } from '../contracts/formats.ts'
import type { Config } from '../options/config.ts'
import type { CookieContent, VerifiedCookie } from './carrier.ts'
import { FrequentCookies } from './frequent-cookies.ts'

const NEEDS_ENCODING = /[^\w.~-]/

/** The codec for one name, with percent-encoding. A value under another name does not open. */
export class NamedCodec {
  readonly #name: string
  readonly #codec: Codec
  readonly #emit: Emit | undefined
  readonly #frequent = new FrequentCookies((value) => this.#decode(value))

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
    const cookie = this.#frequent.verify(value)
    if (!cookie) this.#emit?.({ type: 'bad-cookie' })
    return cookie
  }

  #decode(value: string): VerifiedCookie | undefined {
    try {
      const plain = value.includes('%') ? decodeURIComponent(value) : value
      const decoded = this.#codec.decode(plain, this.#name)
      if (!decoded) return undefined
      const { text, expiresAt, stale } = decoded
      return { text, expiresAt, stale, key: undefined }
    } catch {
      // Anyone can send any cookie, so a bad one is no session and never an error.
      return undefined
    }
  }
}
