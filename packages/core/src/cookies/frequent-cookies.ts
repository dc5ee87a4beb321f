import type { VerifiedCookie } from './carrier.ts'

/** In bytes. That is about 5,000 ID cookies. */
const BUDGET = 3_000_000
const ENTRY_OVERHEAD = 300

/** A value is frequent if it comes again before this many others have. */
const WINDOW = 4096

type Verify = (value: string) => VerifiedCookie | undefined

interface Entry {
  readonly value: string
  readonly cookie: VerifiedCookie
}

/**
 * Verifies values, and keeps the result for those that come often. It follows from the value and the
 * secrets alone: whether a session is alive is never kept here. Keeping every result would slow a
 * process with many sessions, whose garbage collector would have to carry them all.
 */
export class FrequentCookies {
  readonly #verify: Verify
  readonly #recent = new Set<number>()
  readonly #entries = new Map<number, Entry>()
  #bytes = 0

  constructor(verify: Verify) {
    this.#verify = verify
  }

  verify(value: string): VerifiedCookie | undefined {
    const fingerprint = fingerprintOf(value)
    const entry = this.#entries.get(fingerprint)
    if (entry && isSameInConstantTime(entry.value, value)) return entry.cookie
    if (this.#recent.has(fingerprint)) return this.#verifyAndKeep(fingerprint, detach(value))
    if (this.#recent.size === WINDOW) this.#recent.clear()
    this.#recent.add(fingerprint)
    return this.#verify(value)
  }

  #verifyAndKeep(fingerprint: number, value: string): VerifiedCookie | undefined {
    const cookie = this.#verify(value)
    if (!cookie) return undefined
    if (this.#bytes > BUDGET) {
      this.#entries.clear()
      this.#bytes = 0
    }
    this.#bytes += 2 * (value.length + cookie.text.length) + ENTRY_OVERHEAD
    this.#entries.set(fingerprint, { value, cookie })
    return cookie
  }
}

/** A small integer, which is found far faster than text. A value ends in a signature or a tag. */
function fingerprintOf(value: string): number {
  let hash = 0
  for (let i = Math.max(value.length - 12, 0); i < value.length; i++)
    hash = (Math.imul(hash, 67) + value.charCodeAt(i)) & 0x3fffffff
  return hash
}

/** The kept value is a secret, and `===` would stop at the first character that differs. */
function isSameInConstantTime(kept: string, given: string): boolean {
  if (kept.length !== given.length) return false
  let difference = 0
  for (let i = 0; i < kept.length; i++) difference |= kept.charCodeAt(i) ^ given.charCodeAt(i)
  return difference === 0
}

/** A copy. V8 keeps a whole header alive for as long as any slice of it is. */
function detach(text: string): string {
  return Buffer.from(text).toString()
}
