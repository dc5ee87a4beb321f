import { EventEmitter } from 'node:events'
import { inherits } from 'node:util'
import type * as api from './api.ts'
import { reviveCookie } from './cookie.ts'
import { Session } from './session.ts'

/** Not a class, because stores written in ES5 call it without `new`. */
function StoreFunction(this: EventEmitter): void {
  Reflect.apply(EventEmitter, this, [])
}

inherits(StoreFunction, EventEmitter)

/** What express-session stores extend. */
export type Store = api.Store
export const Store = StoreFunction as unknown as typeof api.Store

Store.prototype.regenerate = function (request, callback) {
  this.destroy(request.sessionID, (error) => {
    this.generate?.(request)
    callback(error)
  })
}

Store.prototype.load = function (id, callback) {
  this.get(id, (error, record) => {
    if (error || !record) return callback(error)
    callback(null, this.createSession({ sessionID: id, sessionStore: this }, record))
  })
}

Store.prototype.createSession = (request, record) => {
  const cookie = reviveCookie(record.cookie, record.cookie.expires)
  request.session = new Session(request, { ...record, cookie })
  return request.session
}
