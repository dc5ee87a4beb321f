import { SessionError } from '../contracts/errors.ts'
import type { Keep, SessionView } from '../contracts/exchange.ts'
import type { Data } from '../contracts/formats.ts'
import type { Session, SessionCallback, SessionCookie } from '../contracts/session.ts'
import { isObject } from '../records/own.ts'
import type { RequestExchange } from '../request/request-exchange.ts'
import { callBack } from './callback.ts'
import { exchangeOf, SessionBase } from './session-base.ts'
import { LiveCookie } from './session-cookie.ts'

const NativeSession = class Session extends SessionBase {}

const behind = (session: unknown): RequestExchange => exchangeOf(session, "A session's method")

const members = {
  get id(): string {
    return behind(this).id
  },
  get cookie(): SessionCookie {
    return new LiveCookie(behind(this))
  },
  regenerate(first?: unknown, second?: unknown) {
    const [options, callback] = typeof first === 'function' ? [undefined, first] : [first, second]
    return promiseOrCall(() => behind(this).regenerate(keepOf(options)), callback)
  },
  destroy(callback?: unknown) {
    return promiseOrCall(() => behind(this).destroy(), callback)
  },
  save(callback?: unknown) {
    return promiseOrCall(() => behind(this).save(), callback)
  },
  reload(callback?: unknown) {
    return promiseOrCall(() => behind(this).reload(), callback)
  },
  touch() {
    behind(this).touch()
  },
  async update(change: (data: Data) => unknown) {
    if (typeof change !== 'function')
      throw invalidArgument('update() takes a function that changes the data.')
    return behind(this).update(change)
  },
  get(key: unknown) {
    return behind(this).get(String(key))
  },
  set(key: unknown, value: unknown) {
    behind(this).set(String(key), value)
  },
}

// Accessors on the prototype: they stay out of the data, and an assignment cannot hide one.
for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
  Object.defineProperty(NativeSession.prototype, name, {
    get: get ?? (() => value),
    set() {
      throw new SessionError(
        'SESS_RESERVED_KEY',
        `"${name}" is a member of every session. Pick another key, or use session.set('${name}', value).`,
      )
    },
  })
}

export const nativeView: SessionView<Session> = {
  create: (control) => new NativeSession(control) as object as Session,
  reserved: new Set(Object.keys(members)),
}

/** A name for the session that is safe to log or show. `revoke` and `listByUser` use the same. */
export function sessionHandle(session: object): string {
  const { engine, id } = exchangeOf(session, 'sessionHandle()').current
  return engine.config.names.handleOf(id)
}

function promiseOrCall(start: () => Promise<void>, callback: unknown): Promise<void> | undefined {
  let result: Promise<void>
  try {
    result = start()
  } catch (error) {
    result = Promise.reject(error)
  }
  if (typeof callback !== 'function') return result
  callBack(result, callback as SessionCallback)
  return undefined
}

function keepOf(options: unknown = {}): Keep {
  // @fastify/passport passes the list of keys itself.
  const { keep = false, ...unknown } =
    isObject(options) && !Array.isArray(options) ? options : { keep: options }
  const valid =
    typeof keep === 'boolean' ||
    (Array.isArray(keep) && keep.every((key) => typeof key === 'string'))
  if (valid && Object.keys(unknown).length === 0) return keep as Keep
  throw invalidArgument(
    "regenerate() takes { keep: true } or a list of keys, as in { keep: ['cart'] }.",
  )
}

function invalidArgument(message: string): SessionError {
  return new SessionError('SESS_INVALID_ARGUMENT', message)
}
