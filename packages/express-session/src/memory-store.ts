import { inherits } from 'node:util'
import type * as api from './api.ts'
import { defer } from './defer.ts'
import { Store } from './store.ts'

/** Not a class, because stores written in ES5 call it without `new`. */
function MemoryStoreFunction(this: MemoryStore): void {
  Reflect.apply(Store, this, [])
  this.sessions = Object.create(null)
}

inherits(MemoryStoreFunction, Store)
Object.defineProperty(MemoryStoreFunction, 'name', { value: 'MemoryStore' })

/** The default store, for development: a record is dropped only when it is read after its end. */
export type MemoryStore = api.MemoryStore
export const MemoryStore = MemoryStoreFunction as unknown as typeof api.MemoryStore

MemoryStore.prototype.get = function (id, callback) {
  later(callback, null, read(this, id))
}

MemoryStore.prototype.set = function (id, session, callback) {
  this.sessions[id] = JSON.stringify(session)
  later(callback)
}

MemoryStore.prototype.destroy = function (id, callback) {
  delete this.sessions[id]
  later(callback)
}

MemoryStore.prototype.touch = function (id, { cookie }, callback) {
  const current = read(this, id)
  if (current) this.sessions[id] = JSON.stringify({ ...current, cookie })
  later(callback)
}

MemoryStore.prototype.all = function (callback) {
  const live = Object.create(null)
  for (const id of Object.keys(this.sessions)) {
    const session = read(this, id)
    if (session) live[id] = session
  }
  later(callback, null, live)
}

MemoryStore.prototype.length = function (callback) {
  this.all((error, sessions = {}) => callback(error, Object.keys(sessions).length))
}

MemoryStore.prototype.clear = function (callback) {
  this.sessions = Object.create(null)
  later(callback)
}

function read({ sessions }: MemoryStore, id: string): api.SessionData | undefined {
  const session = JSON.parse(sessions[id] ?? 'null') ?? undefined
  const expires = session?.cookie?.expires
  if (!expires || new Date(expires).getTime() > Date.now()) return session
  delete sessions[id]
  return undefined
}

function later<Args extends unknown[]>(
  callback: ((...args: Args) => void) | undefined,
  ...args: Args
): void {
  if (callback) defer(callback, ...args)
}
