import { SessionError } from '../contracts/errors.ts'
import type { Data, Meta, Serializer } from '../contracts/formats.ts'
import { decode } from './decode.ts'
import { Encoder } from './encode.ts'
import { isObject } from './own.ts'

const VERSION = 1

/** The native format: the JSON of `[version, meta, data]`, with a fourth item if data hold tags. */
export const nativeSerializer: Serializer = {
  stringify({ data, meta }, { maxSize }) {
    const encoder = new Encoder(maxSize)
    const record = [VERSION, meta, encoder.encode(data)]
    if (encoder.tagged) record.push(1)
    return JSON.stringify(record)
  },

  parse(text) {
    let version: unknown
    try {
      const record = JSON.parse(text)
      version = record[0]
      const meta = record[1]
      const data = record[3] ? decode(record[2]) : record[2]
      if (version === VERSION && isMeta(meta) && isPlain(data)) return { data, meta }
    } catch {
      // The parser's own message quotes the text, which may hold an ID.
    }
    const problem =
      typeof version === 'number' && version > VERSION
        ? `has format version ${version}: a later release of @sess wrote it`
        : 'is damaged, or was not written by @sess'
    throw new SessionError('SESS_UNREADABLE', `The session record ${problem}.`)
  },
}

function isPlain(value: unknown): value is Data {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype
}

/** A time that is no number would make a deadline that never comes. */
function isMeta(value: unknown): value is Meta {
  return (
    isPlain(value) &&
    typeof (value.createdAt ?? 0) === 'number' &&
    typeof (value.rotatedAt ?? 0) === 'number' &&
    typeof (value.idleTimeout ?? 0) === 'number' &&
    typeof (value.absoluteTimeout ?? 0) === 'number'
  )
}
