import type { Meta } from '../contracts/formats.ts'
import { DAY, MINUTE } from './duration.ts'

/** Browsers keep no cookie for longer (RFC 6265bis), so no deadline lies further ahead. */
export const LONGEST = 400 * DAY

/** The arithmetic of deadlines. A session's own settings win over the app's. */
export class Lifetime {
  readonly #idle: number
  readonly #absolute: number

  constructor(idleTimeout: number, absoluteTimeout: number) {
    this.#idle = idleTimeout
    this.#absolute = absoluteTimeout
  }

  idleTimeout(meta: Meta): number {
    return meta.idleTimeout ?? this.#idle
  }

  absoluteTimeout(meta: Meta): number {
    return meta.absoluteTimeout ?? this.#absolute
  }

  /** The absolute deadline, as far as a cookie can express it. */
  end(meta: Meta, now: number): number {
    return Math.min((meta.createdAt ?? now) + this.absoluteTimeout(meta), now + LONGEST)
  }

  /** When a record that is used `now` should expire. */
  deadline(meta: Meta, now: number): number {
    const idleEnd = now + this.#idleSpan(meta)
    // `lastSeen` is read back from a listed session's deadline, so that one is not cut short.
    // The absolute deadline is checked on every load either way.
    return meta.user === undefined ? Math.min(idleEnd, this.end(meta, now)) : idleEnd
  }

  lastSeen(meta: Meta, expiresAt: number): number {
    return expiresAt - this.#idleSpan(meta)
  }

  isOver(meta: Meta, expiresAt: number, now: number): boolean {
    return now >= expiresAt || now >= this.end(meta, now)
  }

  /** Whether the deadline is off by enough to be worth a write. It is late if a timeout was cut. */
  needsTouch(meta: Meta, expiresAt: number, now: number): boolean {
    if (expiresAt === Number.POSITIVE_INFINITY) return this.idleTimeout(meta) < expiresAt
    const tolerance = Math.min(this.idleTimeout(meta) / 10, 5 * MINUTE)
    return Math.abs(this.deadline(meta, now) - expiresAt) >= tolerance
  }

  /** Whether the session is about to outlast an ID cookie that is sealed until `sealedUntil`. */
  outlives(meta: Meta, sealedUntil: number, now: number): boolean {
    if (sealedUntil > this.deadline(meta, now)) return false
    const end = this.end(meta, now)
    // An end beyond what a cookie can express moves with the clock, and so is always a little later.
    const tolerance = this.end(meta, now + 1) > end ? (end - now) / 10 : 0
    return end - sealedUntil > tolerance
  }

  #idleSpan(meta: Meta): number {
    return Math.min(this.idleTimeout(meta), LONGEST)
  }
}
