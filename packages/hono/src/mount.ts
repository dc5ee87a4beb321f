import { type Exchange, SessionError } from '@sess/core'
import type { Context } from 'hono'

/** Every copy of this package uses the same symbol. */
const MANAGER = Symbol.for('sess.manager')

const VARIABLES: PropertyDescriptor = {
  configurable: true,
  get(this: Context) {
    const others = Reflect.get(Object.getPrototypeOf(this), 'var', this)
    return { ...others, session: this.get('session') }
  },
}

/** Whether `manager` has given this request its session. Anyone else's is an error. */
export function isMounted(c: Context, manager: object): boolean {
  if (c.get('session') === undefined) return false
  if (Reflect.get(c, MANAGER) === manager) return true
  throw new SessionError(
    'SESS_ALREADY_MOUNTED',
    "c.get('session') is set already. Mount one session middleware, or give an app and its sub-apps the same manager from createSessions().",
  )
}

/** Hono's variables are plain values, and `regenerate` swaps the session. So this one is looked up. */
export function mount(c: Context, manager: object, exchange: Exchange): void {
  const { get, set } = c
  Reflect.set(c, MANAGER, manager)
  override(c, 'get', (key) => (key === 'session' ? exchange.session : get(key)))
  override(c, 'set', (key, value) => (key === 'session' ? exchange.assign(value) : set(key, value)))
  Object.defineProperty(c, 'var', VARIABLES)
}

/** In Hono 5 these methods are getters, which cannot be assigned to. */
function override(c: Context, name: string, value: (key: string, value: unknown) => unknown): void {
  Object.defineProperty(c, name, { value, writable: true, configurable: true })
}
