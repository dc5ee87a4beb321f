import { messageOf, SessionError } from '../contracts/errors.ts'
import type { Data, Meta, Serializer, SessionRecord } from '../contracts/formats.ts'
import type { Config } from '../options/config.ts'
import { tooLarge } from './encode.ts'
import { type FlashLayout, nativeFlash } from './flash.ts'
import { isObject, keysThatDiffer, setOwn } from './own.ts'
import { nativeSerializer } from './serializer.ts'

/** A serialized session. */
export interface Revision {
  readonly text: string
  readonly meta: Meta
}

/** The serializer with the engine's rules around it: the size limit, errors and comparison. */
export class RecordFormat {
  readonly keepsMeta: boolean
  readonly flash: FlashLayout
  readonly #serializer: Serializer
  readonly #maxSize: number

  constructor({ serializer = nativeSerializer, layout, maxSize }: Config) {
    this.keepsMeta = serializer.keepsMeta !== false
    this.flash = layout.flash ?? nativeFlash
    this.#serializer = serializer
    this.#maxSize = maxSize
  }

  parse(text: string): SessionRecord {
    try {
      return this.#serializer.parse(text)
    } catch (error) {
      throw asSessionError(error, 'SESS_UNREADABLE', 'The session record cannot be read')
    }
  }

  /** A record from before `maxSize` was lowered stays readable: `checkSize` is for writes alone. */
  stringify(record: SessionRecord, previous?: string): string {
    const maxSize = Math.max(this.#maxSize, previous?.length ?? 0)
    return this.#stringify(record, previous, maxSize)
  }

  checkSize(revision: Revision): Revision {
    const { text } = revision
    // A UTF-16 unit takes at most three bytes, so most text needs no count.
    if (text.length * 3 > this.#maxSize && Buffer.byteLength(text) > this.#maxSize) {
      throw tooLarge(this.#maxSize)
    }
    return revision
  }

  clone(data: Data): Data {
    return this.parse(this.stringify({ data, meta: {} })).data
  }

  /** The top-level keys that would be stored differently. */
  changedKeys(before: Data, after: Data): string[] {
    return keysThatDiffer(before, after, (a, b, key) => this.same(key, a, b))
  }

  same(key: string, a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true
    if (a === undefined || b === undefined || (!isObject(a) && !isObject(b))) return false
    return this.#alone(key, a) === this.#alone(key, b)
  }

  #alone(key: string, value: unknown): string {
    const data: Data = {}
    setOwn(data, key, value)
    // The value has passed a size check as part of its record, perhaps under an earlier limit.
    return this.#stringify({ data, meta: {} }, undefined, 16 * this.#maxSize)
  }

  #stringify(record: SessionRecord, previous: string | undefined, maxSize: number): string {
    try {
      return this.#serializer.stringify(record, { previous, maxSize })
    } catch (error) {
      throw asSessionError(error, 'SESS_UNSERIALIZABLE', 'The session cannot be stored')
    }
  }
}

function asSessionError(
  cause: unknown,
  code: 'SESS_UNREADABLE' | 'SESS_UNSERIALIZABLE',
  summary: string,
): SessionError {
  if (cause instanceof SessionError) return cause
  return new SessionError(code, `${summary}: ${messageOf(cause)}`, { cause })
}
