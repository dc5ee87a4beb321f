import { SessionBase, type SessionControl } from '@sess/core'
import type { Callback, SessionRequest } from './api.ts'
import type { Cookie } from './cookie.ts'

/** What stands behind a session's methods. */
export interface Operations {
  readonly control?: SessionControl
  save(session: Session, done: Callback): void
  reload(session: Session, done: Callback): void
  destroy(session: Session, done: Callback): void
  regenerate(session: Session, done: Callback): void
}

/** Names that data cannot take. Every other one is free, as in express-session. */
export const RESERVED: ReadonlySet<string> = new Set([
  'id',
  'req',
  'save',
  'reload',
  'destroy',
  'regenerate',
  'touch',
  'resetMaxAge',
])

/** express-session's error for a failed `reload` has no code, so apps know it by these words. */
export const NOT_LOADED = 'failed to load session'

const ignore = () => {}

/** A method and not a private field, so that it answers through any Proxy. */
const OPERATIONS = Symbol('operations')

/** `req.session`. Its own properties are `cookie` and the data. */
export class Session extends SessionBase {
  declare readonly id: string
  declare readonly req: SessionRequest
  declare cookie: Cookie
  declare readonly [OPERATIONS]: () => Operations

  constructor(request: Partial<SessionRequest>, data?: object | null)
  constructor(request: Partial<SessionRequest>, data?: object | null, operations = DIRECT) {
    super(operations.control as SessionControl)
    Object.defineProperty(this, OPERATIONS, { value: () => operations, configurable: true })
    Object.defineProperty(this, 'req', { value: request, configurable: true })
    setId(this, request.sessionID)
    for (const [key, value] of Object.entries(data ?? {})) {
      if (!(key in this)) Reflect.set(this, key, value)
    }
  }

  save(callback?: Callback): this {
    this[OPERATIONS]().save(this, callback ?? ignore)
    return this
  }

  reload(callback?: Callback): this {
    this[OPERATIONS]().reload(this, callback ?? ignore)
    return this
  }

  destroy(callback?: Callback): this {
    this[OPERATIONS]().destroy(this, callback ?? ignore)
    return this
  }

  regenerate(callback?: Callback): this {
    this[OPERATIONS]().regenerate(this, callback ?? ignore)
    return this
  }

  touch(): this {
    return this.resetMaxAge()
  }

  resetMaxAge(): this {
    this.cookie.maxAge = this.cookie.originalMaxAge
    return this
  }
}

/** Whether `value` is `session`, or a Proxy around it. */
export function standsFor(value: unknown, session: Session): boolean {
  const other = value as Partial<Session>
  return other.id === session.id && other[OPERATIONS]?.() === session[OPERATIONS]()
}

export function setId(session: Session, id: string | undefined): void {
  Object.defineProperty(session, 'id', { value: id, configurable: true })
}

/** A session that the engine runs. The constructor's third parameter is not for apps. */
export function sessionWith(request: object, operations: Operations): Session {
  return Reflect.construct(Session, [request, undefined, operations])
}

/** A session that belongs to no request, as from `store.load`, goes straight to its store. */
const DIRECT: Operations = {
  save: (session, done) => session.req.sessionStore.set(session.id, session, done),
  destroy: ({ id, req }, done) => req.sessionStore.destroy(id, done),
  regenerate: ({ req }, done) => req.sessionStore.regenerate(req, done),
  reload({ id, req }, done) {
    req.sessionStore.get(id, (error, record) => {
      if (error || !record) return done(error ?? new Error(NOT_LOADED))
      req.sessionStore.createSession(req, record)
      done()
    })
  },
}
