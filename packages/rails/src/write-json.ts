import { types } from 'node:util'
import { SessionError } from '@sess/core'
import { LONE_SURROGATE, MAX_DEPTH, MAX_LENGTH, numberFrom } from './ruby-json.ts'
import { type Spelling, spelledKeys, spelledNumber, spellingAt } from './spelling.ts'

// Escaping what Rails escapes means that a session which fits here still fits when Rails writes it.
const ESCAPED_BY_RAILS = /[<>&\u2028\u2029]/g
const PLAIN_TEXT = /^[ !#-%'-;=?-[\]-~]*$/
const INTEGER_KEY = /^\d+$/

/** Writes one value as JSON for Ruby. Where a part equals the one in `spelling`, it keeps that. */
export function writeJson(value: unknown, spelling?: Spelling, maxSize = MAX_LENGTH): string {
  return new JsonWriter(Math.min(maxSize, MAX_LENGTH)).write(value, spelling)
}

class JsonWriter {
  readonly #maxSize: number
  readonly #path: Array<string | number> = []
  readonly #parents: object[] = []
  #text = ''

  constructor(maxSize: number) {
    this.#maxSize = maxSize
  }

  write(value: unknown, spelling: Spelling): string {
    this.#value(value, spelling)
    return this.#text
  }

  #value(value: unknown, spelling: Spelling): void {
    if (value === null || value === undefined) this.#append('null')
    else if (typeof value === 'string') this.#string(value)
    else if (typeof value === 'number') this.#number(value, spelledNumber(spelling))
    else if (typeof value === 'bigint' || typeof value === 'boolean') this.#append(String(value))
    else if (typeof value === 'object') this.#container(value, spelling)
    else this.#refuse(`is a ${typeof value}. Store plain data.`)
  }

  #string(text: string): void {
    if (PLAIN_TEXT.test(text)) this.#append(`"${text}"`)
    else if (LONE_SURROGATE.test(text))
      this.#refuse('has half a surrogate pair. Use toWellFormed().')
    else this.#append(JSON.stringify(text).replace(ESCAPED_BY_RAILS, escapeCharacter))
  }

  #number(value: number, source: string | undefined): void {
    if (!Number.isFinite(value)) this.#refuse(`is ${value}. Store null or text.`)
    const unchanged = source !== undefined && Object.is(numberFrom(source), value)
    this.#append(unchanged && source !== '-0' ? source : spellNumber(value))
  }

  #container(value: object, spelling: Spelling): void {
    if (this.#parents.includes(value)) this.#refuse('contains itself.')
    this.#checkKind(value)
    // The session itself is never replaced: a function under its key "toJSON" is refused as data.
    const plain = this.#path.length > 0 && hasToJson(value) ? value.toJSON() : value
    if (typeof plain !== 'object' || plain === null) {
      this.#value(plain, spelling)
      return
    }
    if (plain !== value) this.#checkKind(plain)
    if (this.#parents.push(value) > MAX_DEPTH) {
      const message = `${this.#where(1)} is nested past the ${MAX_DEPTH} levels that Ruby reads.`
      throw new SessionError('SESS_TOO_LARGE', message)
    }
    if (Array.isArray(plain)) this.#array(plain, spelling)
    else this.#object(plain as Record<string, unknown>, spelling)
    this.#parents.pop()
  }

  /** Refuses what `JSON.stringify` would empty or garble without a word. */
  #checkKind(value: object): void {
    if (types.isMap(value)) this.#refuse('is a Map. Store Object.fromEntries(map).')
    if (types.isSet(value)) this.#refuse('is a Set. Store an array.')
    if (types.isPromise(value)) this.#refuse('is a promise. Await it first.')
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) {
      this.#refuse('is binary data. Store base64 text.')
    }
    if (types.isDate(value) && Number.isNaN(value.getTime())) this.#refuse('is an invalid Date.')
  }

  #array(items: unknown[], spelling: Spelling): void {
    this.#append('[')
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.#append(',')
      this.#path.push(index)
      this.#value(items[index], spellingAt(spelling, index))
      this.#path.pop()
    }
    this.#append(']')
    // Last, because the size limit has by then bounded the number of keys to list.
    const named = Object.entries(items).find(
      ([key, value]) => value !== undefined && !isIndexOf(items, key),
    )
    if (!named) return
    this.#path.push(named[0])
    this.#refuse('is a named key on an array. Store an object.')
  }

  #object(members: Record<string, unknown>, spelling: Spelling): void {
    let separator = ''
    this.#append('{')
    for (const key of orderedKeys(members, spelling)) {
      const value = members[key]
      if (value === undefined) continue
      this.#path.push(key)
      this.#append(separator)
      this.#string(key)
      this.#append(':')
      this.#value(value, spellingAt(spelling, key))
      this.#path.pop()
      separator = ','
    }
    this.#append('}')
  }

  #append(text: string): void {
    this.#text += text
    if (this.#text.length <= this.#maxSize) return
    const message = `The session passes its limit of ${this.#maxSize} bytes at ${this.#where(1)}.`
    throw new SessionError('SESS_TOO_LARGE', message)
  }

  #refuse(problem: string): never {
    const message = `A Rails session cannot hold ${this.#where()}, which ${problem}`
    throw new SessionError('SESS_UNSERIALIZABLE', message)
  }

  #where(levels?: number): string {
    return `session${this.#path.slice(0, levels).map(spellStep).join('')}`
  }
}

function isIndexOf(items: unknown[], key: string): boolean {
  const index = Number(key) >>> 0
  return index < items.length && String(index) === key
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function'
}

/** JavaScript sorts integer keys to the front, where a Ruby Hash keeps them in insertion order. */
function orderedKeys(members: object, spelling: Spelling): string[] {
  const keys = Object.keys(members)
  if (spelling === undefined || !INTEGER_KEY.test(keys[0] ?? '')) return keys
  const added = new Set(keys)
  const kept = spelledKeys(spelling).filter((key) => added.delete(key))
  return [...kept, ...added]
}

function spellNumber(value: number): string {
  if (Object.is(value, -0)) return '-0.0'
  // As plain digits it would be an Integer to Ruby, and come back as a BigInt.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value)
}

function spellStep(step: string | number): string {
  return /^[a-z_$][\w$]*$/i.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
