import { flash as addFlash, takeFlash as takeAnyFlash } from '@sess/base'
import { type Session, SessionError, type SessionMembers, type SessionValues } from '@sess/core'

/** What `getSession` gives. A write to it throws, at any depth. */
export type ReadonlySession = Pick<SessionMembers, 'id' | 'cookie' | 'get'> &
  Readonly<SessionValues>

/** Every copy of this package uses the same symbol. */
const READ_ONLY = Symbol.for('sess.readOnly')

const SESSION_WRITES = ['regenerate', 'destroy', 'save', 'reload', 'touch', 'update', 'set']
const COLLECTION_WRITES = ['add', 'set', 'delete', 'clear']
const DATE_WRITES = Object.getOwnPropertyNames(Date.prototype).filter((name) => /^set/.test(name))

function refuse(): never {
  throw new SessionError(
    'SESS_UNSUPPORTED',
    'The session from getSession() is read-only, because Next lets no page set a cookie. Change it with withSession(), in a server action or a route handler.',
  )
}

const NO_WRITES = { set: refuse, defineProperty: refuse, deleteProperty: refuse }

export function readOnlySession(session: Session): ReadonlySession {
  const data = Object.fromEntries(Object.keys(session).map((key) => [key, session[key]]))
  const values = readOnly(data) as Record<string, unknown>
  return new Proxy(session, {
    ...NO_WRITES,
    get(_, key) {
      if (key === READ_ONLY) return true
      if (typeof key === 'symbol') return Reflect.get(session, key)
      if (SESSION_WRITES.includes(key)) return refuse
      if (key === 'get') return (name: string) => readOnly(session.get(name))
      if (key === 'cookie')
        return new Proxy(session.cookie, { ...NO_WRITES, get: (all, name) => member(all, name) })
      return Object.hasOwn(values, key) ? values[key] : session[key]
    },
  })
}

/** A class's private fields are out of a proxy's reach, so its methods get the real object. */
function member(instance: object, name: string | symbol): unknown {
  const value = Reflect.get(instance, name)
  return typeof value === 'function' ? value.bind(instance) : value
}

/** A copy that throws at a write. Bytes are only copied: no API would take a proxy for them. */
function readOnly(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value)
  if (value instanceof Date) return refusing(new Date(value), DATE_WRITES)
  if (value instanceof Set) return refusing(new Set([...value].map(readOnly)), COLLECTION_WRITES)
  if (value instanceof Map) {
    const entries = [...value].map((entry) => entry.map(readOnly) as [unknown, unknown])
    return refusing(new Map(entries), COLLECTION_WRITES)
  }
  if (Array.isArray(value)) return new Proxy(value.map(readOnly), NO_WRITES)
  const entries = Object.entries(value).map(([key, inner]) => [key, readOnly(inner)])
  return new Proxy(Object.fromEntries(entries), NO_WRITES)
}

function refusing(copy: object, methods: string[]): object {
  for (const name of methods) if (name in copy) Object.defineProperty(copy, name, { value: refuse })
  return copy
}

/** These helpers write past the session object, so its proxy would not see them. */
function writing<Helper extends (session: object, ...rest: never[]) => unknown>(helper: Helper) {
  const checked = (session: object, ...rest: never[]) =>
    Reflect.get(Object(session), READ_ONLY) ? refuse() : helper(session, ...rest)
  return checked as Helper
}

/** Keeps a message until a later request takes it. */
export const flash: typeof addFlash = writing(addFlash)

/** Removes and returns the waiting messages. That is a write, so it needs `withSession`. */
export const takeFlash: typeof takeAnyFlash = writing(takeAnyFlash)
