import type { Data, Meta } from '../contracts/formats.ts'

// Keys such as "constructor" and "__proto__" are ordinary data, so the prototype is never asked.

export function getOwn(data: Data, key: string): unknown {
  return Object.hasOwn(data, key) ? data[key] : undefined
}

/** `undefined` deletes the key. */
export function setOwn(data: Data, key: string, value: unknown): void {
  if (value === undefined) delete data[key]
  else if (key !== '__proto__') data[key] = value
  else
    Object.defineProperty(data, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    })
}

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null
}

/** The keys of either object whose values `same` tells apart. */
export function keysThatDiffer(
  before: Data,
  after: Data,
  same: (a: unknown, b: unknown, key: string) => boolean = Object.is,
): string[] {
  const keys = Object.keys(after)
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) keys.push(key)
  return keys.filter((key) => !same(getOwn(before, key), getOwn(after, key), key))
}

/** A key whose value is `undefined` counts as absent. */
export function isEmpty(data: Data): boolean {
  for (const key in data) if (data[key] !== undefined && Object.hasOwn(data, key)) return false
  return true
}

export function pick(meta: Meta, keys: ReadonlyArray<keyof Meta>): Meta {
  return Object.fromEntries(keys.filter((key) => key in meta).map((key) => [key, meta[key]]))
}
