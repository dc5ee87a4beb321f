// An express-session store is handed objects, and some keep their types, as document databases do.
// The engine works on text, so this JSON marks those types. It never leaves the process.
import { randomUUID } from 'node:crypto'
import { types } from 'node:util'

/** The key that marks a typed value. It is random, so that no user's data can pass for one. */
const MARK = `$${randomUUID()}`

/** Deeper data go the slow way, where `JSON.stringify` finds cycles. */
const DEEPEST_LOOK = 32

interface ObjectId {
  readonly _bsontype: string
  toHexString(): string
}

/** BSON's class is the app's own, and each version refuses the others' instances. */
const objectIdClasses: Array<new (hex: string) => ObjectId> = []

const REVIVERS = {
  Date: (time: number | null) => new Date(time ?? Number.NaN),
  Buffer: (base64: string) => Buffer.from(base64, 'base64'),
  Uint8Array: (base64: string) => new Uint8Array(Buffer.from(base64, 'base64')),
  Map: (entries: Array<[unknown, unknown]>) => new Map(entries),
  Set: (values: unknown[]) => new Set(values),
  ObjectId: ([kind, hex]: [number, string]) =>
    new (objectIdClasses[kind] as (typeof objectIdClasses)[number])(hex),
}

type Marked = [type: keyof typeof REVIVERS, content: unknown]

export function stringify(value: unknown): string {
  if (isPlain(value, DEEPEST_LOOK)) return JSON.stringify(value)
  return JSON.stringify(value, function (this: Record<string, unknown>, key, json) {
    // `json` has been through `toJSON` already.
    const marked = mark(this[key])
    return marked ? { [MARK]: marked } : json
  })
}

export function parse(text: string): unknown {
  if (!hasTypes(text)) return JSON.parse(text)
  return JSON.parse(text, (_, value) => {
    const marked: Marked | undefined = value?.[MARK]
    return marked ? REVIVERS[marked[0]](marked[1] as never) : value
  })
}

/** What `text` becomes in a store that keeps JSON. */
export function withoutTypes(text: string): string {
  return hasTypes(text) ? JSON.stringify(parse(text)) : text
}

function hasTypes(text: string): boolean {
  return text.includes(MARK)
}

function mark(value: unknown): Marked | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (types.isDate(value)) return ['Date', value.getTime()]
  if (Buffer.isBuffer(value)) return ['Buffer', value.toString('base64')]
  if (types.isUint8Array(value)) return ['Uint8Array', Buffer.from(value).toString('base64')]
  // A subclass with its own `toJSON`, such as Mongoose's maps, says how it wants to be stored.
  if (types.isMap(value) && !('toJSON' in value)) return ['Map', [...value]]
  if (types.isSet(value) && !('toJSON' in value)) return ['Set', [...value]]
  if (isObjectId(value)) return ['ObjectId', [kindOf(value), value.toHexString()]]
  return undefined
}

function isObjectId(value: Partial<ObjectId>): value is ObjectId {
  return typeof value.toHexString === 'function' && /^ObjectI[dD]$/.test(String(value._bsontype))
}

function kindOf(id: ObjectId): number {
  const kind = id.constructor as (typeof objectIdClasses)[number]
  if (!objectIdClasses.includes(kind)) objectIdClasses.push(kind)
  return objectIdClasses.indexOf(kind)
}

/** Most sessions are plain, and `JSON.stringify` is several times faster with no replacer. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true
  const isOrdinary = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  if (depth === 0 || !isOrdinary || 'toJSON' in value) return false
  return Object.values(value).every((inner) => isPlain(inner, depth - 1))
}
