import { types } from 'node:util'
import { SessionError } from '../contracts/errors.ts'
import type { Data } from '../contracts/formats.ts'
import { isObject } from './own.ts'

export const MAX_DEPTH = 64

/** The key of `{ "$": [type, content] }`, which stands for a value that JSON lacks. */
export const TAG = '$'

type Key = string | number

export function tooLarge(maxSize: number): SessionError {
  return new SessionError(
    'SESS_TOO_LARGE',
    `The session is larger than maxSize, ${maxSize} bytes. Keep less in it, or raise maxSize.`,
  )
}

/**
 * Checks data and rewrites what JSON cannot hold. It copies only the containers that change, so
 * plain data goes to the native `JSON.stringify` as it is.
 */
export class Encoder {
  /** Whether the result holds a tag, and so needs more than `JSON.parse` to read. */
  tagged = false
  readonly #maxSize: number
  /** A lower bound of the text's size. It stops the walk early when shared objects multiply. */
  #size = 0
  readonly #parents: object[] = []
  readonly #path: Key[] = []

  constructor(maxSize: number) {
    this.#maxSize = maxSize
  }

  encode(data: Data): unknown {
    return this.#properties(data)
  }

  #value(value: unknown, key: Key): unknown {
    this.#spend(typeof value === 'string' ? value.length + 1 : 1)
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value
      case 'number':
        if (Object.is(value, -0)) return this.#tag('Number', '-0')
        return Number.isFinite(value) ? value : this.#tag('Number', String(value))
      case 'object':
        return value === null ? null : this.#nested(value, key)
      case 'bigint':
        return this.#tag('BigInt', String(value))
      case 'undefined':
        return this.#tag('undefined', 0)
      default:
        throw this.#refuse(key, `is a ${typeof value}, which cannot be stored`)
    }
  }

  #nested(value: object, key: Key): unknown {
    if (this.#parents.includes(value))
      throw this.#refuse(key, 'refers back to an object that holds it')
    if (this.#parents.length === MAX_DEPTH) {
      throw this.#refuse(key, `is nested more than ${MAX_DEPTH} levels deep`, 'SESS_TOO_LARGE')
    }
    const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
    const leaf = isPlain ? undefined : this.#leaf(value, key)
    if (leaf !== undefined) return leaf

    const content = jsonOf(value, key)
    if (!isObject(content)) return this.#value(content, key)
    this.#parents.push(value)
    this.#path.push(key)
    const encoded = this.#container(content, isPlain && content === value, key)
    this.#parents.pop()
    this.#path.pop()
    return encoded
  }

  /** Comes before `toJSON`, which would turn a Date into text and a Buffer into a list. */
  #leaf(value: object, key: Key): unknown {
    if (types.isDate(value)) return this.#tag('Date', String(value.getTime()))
    if (types.isBoxedPrimitive(value)) return this.#value(value.valueOf(), key)
    if (!types.isUint8Array(value)) return undefined
    this.#spend(value.byteLength)
    const base64 = Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')
    return this.#tag(Buffer.isBuffer(value) ? 'Buffer' : 'Uint8Array', base64)
  }

  #container(value: Data, isPlain: boolean, key: Key): unknown {
    if (isPlain) return Array.isArray(value) ? this.#array(value, false) : this.#properties(value)
    if (Array.isArray(value)) return this.#array(value, true)
    if (types.isSet(value)) return this.#tag('Set', this.#items([...value]))
    if (types.isMap(value)) {
      const entries = [...value].map(([name, item], index) => [
        this.#value(name, index),
        this.#value(item, typeof name === 'string' ? name : index),
      ])
      return this.#tag('Map', entries)
    }
    return this.#leaf(value, key) ?? this.#properties({ ...value })
  }

  /** A list with named keys, or one that is mostly holes, is stored by its entries. */
  #array(array: unknown[], needsCopy: boolean): unknown {
    if (isList(array)) return this.#items(needsCopy ? [...array] : array)
    return this.#tag('Array', [array.length, this.#properties({ ...array } as object as Data)])
  }

  #items(items: readonly unknown[]): readonly unknown[] {
    let copy: unknown[] | undefined
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      const encoded = this.#value(item, index)
      if (encoded !== item) copy ??= items.slice(0, index)
      copy?.push(encoded)
    }
    return copy ?? items
  }

  #properties(object: Data): Data {
    let copy: Data | undefined
    let looksTagged = false
    for (const key of Object.keys(object)) {
      const value = object[key]
      if (value === undefined) continue
      if (key === TAG) looksTagged = true
      this.#size += key.length
      const encoded = this.#value(value, key)
      if (encoded === value) continue
      copy ??= { ...object }
      copy[key] = encoded
    }
    return looksTagged ? this.#tag('Object', copy ?? object) : (copy ?? object)
  }

  #tag(type: string, content: unknown): Data {
    this.tagged = true
    return { [TAG]: [type, content] }
  }

  #spend(bytes: number): void {
    this.#size += bytes
    if (this.#size > this.#maxSize) throw tooLarge(this.#maxSize)
  }

  #refuse(
    key: Key,
    problem: string,
    code: 'SESS_UNSERIALIZABLE' | 'SESS_TOO_LARGE' = 'SESS_UNSERIALIZABLE',
  ): SessionError {
    const steps = [...this.#path, key].map((step) =>
      /^[A-Za-z_$][\w$]*$/.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`,
    )
    return new SessionError(code, `session${steps.join('')} ${problem}.`)
  }
}

function jsonOf(value: object, key: Key): unknown {
  const { toJSON } = value as { toJSON?: unknown }
  return typeof toJSON === 'function' ? toJSON.call(value, String(key)) : value
}

/** Holes up to this many, or as many as there are items, are written as `undefined`. */
const FEW_HOLES = 1024

function isList(array: unknown[]): boolean {
  // Unlike a loop over its length, this costs what the array's entries do.
  const entries = Object.values(array).length
  if (array.length > 2 * entries + FEW_HOLES) return false
  let items = 0
  for (let index = 0; index < array.length; index++) if (index in array) items++
  return items === entries
}
