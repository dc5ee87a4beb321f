import type { Data } from '../contracts/formats.ts'
import { TAG } from './encode.ts'
import { isObject, setOwn } from './own.ts'

/** Undoes `Encoder`, in place, on the result of `JSON.parse`. It throws on a malformed tag. */
export function decode(value: unknown): unknown {
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map(decode)
  return Object.hasOwn(value, TAG) ? untag(...(value[TAG] as [string, unknown])) : properties(value)
}

function properties(object: Data): Data {
  for (const key of Object.keys(object)) object[key] = decode(object[key])
  return object
}

function untag(type: string, content: unknown): unknown {
  switch (type) {
    case 'undefined':
      return undefined
    case 'Number':
      return Number(content)
    case 'BigInt':
      return BigInt(content as string)
    case 'Date':
      return new Date(Number(content))
    case 'Buffer':
      return Buffer.from(String(content), 'base64')
    case 'Uint8Array':
      return new Uint8Array(Buffer.from(String(content), 'base64'))
    case 'Set':
      return new Set(decode(content) as unknown[])
    case 'Map':
      return new Map(decode(content) as Array<[unknown, unknown]>)
    case 'Array':
      return arrayOf(...(content as [number, unknown]))
    case 'Object':
      return properties(content as Data)
    default:
      throw new TypeError('Unknown tag')
  }
}

function arrayOf(length: number, entries: unknown): unknown[] {
  const array: unknown[] = []
  for (const [key, value] of Object.entries(decode(entries) as Data)) {
    setOwn(array as object as Data, key, value)
  }
  // Setting a large length would make V8 reserve room for every hole.
  if (array.length < length) {
    array[length - 1] = undefined
    delete array[length - 1]
  }
  return array
}
