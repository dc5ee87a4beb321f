import { randomBytes } from 'node:crypto'
import { types } from 'node:util'
import {
  checkAll,
  type Duration,
  invalidOption,
  type Store as NativeStore,
  type SessionEvent,
  warnOfStrayCharacters,
} from '@sess/core'
import { createSessions, type NodeRequest } from '@sess/node'
import type { CookieOptions } from './api.ts'
import type { CookieSecret, Secrets } from './codec.ts'
import { type ConnectStore, isConnectStore } from './connect/client.ts'
import { Cookie } from './cookie.ts'
import { formatOptions } from './format.ts'
import { MemoryStore } from './memory-store.ts'

// biome-ignore lint/suspicious/noExplicitAny: the request is Node's, Connect's or Express's
type AnyRequest = any

/** express-session's options, and three of the engine's. */
export interface SessionOptions {
  /** Of any length. The first of a list signs, and all verify. By default cookie-parser's. */
  secret?: CookieSecret | readonly CookieSecret[] | undefined
  /** An express-session store, or one of @sess. By default a new `MemoryStore`. */
  store?: ConnectStore | NativeStore | undefined
  /** The cookie's name. Default `'connect.sid'`. */
  name?: string | undefined
  /** An older spelling of `name`. */
  key?: string | undefined
  /** The cookie of a new session. */
  cookie?: CookieOptions | ((request: AnyRequest) => CookieOptions) | undefined
  /** Makes a session ID. By default it has 192 random bits. */
  genid?: ((request: AnyRequest) => string) | undefined
  /** Whether to believe `X-Forwarded-Proto`. By default Express's "trust proxy" decides. */
  proxy?: boolean | undefined
  /** Writes the record on every request, changed or not. Default `true`. */
  resave?: boolean | undefined
  /** Sends the cookie, with a new `Expires`, on every response. Default `false`. */
  rolling?: boolean | undefined
  /** Stores a new session although nothing was put in it. Default `true`. */
  saveUninitialized?: boolean | undefined
  /** What unsetting `req.session` does to the stored session. Default `'keep'`. */
  unset?: 'keep' | 'destroy' | undefined
  /** How long a load or a commit may wait for the store before it is a 503. Default `'2s'`. */
  storeTimeout?: Duration | undefined
  /** The most bytes that a serialized session may have. Default 1 MiB. */
  maxSize?: number | undefined
  /** Receives events for logs and metrics. */
  onEvent?: ((event: SessionEvent) => unknown) | undefined
}

type EngineOptions = Pick<SessionOptions, 'maxSize' | 'onEvent'> & { storeTimeout: Duration }

/** The checked options, with defaults filled in. */
export interface Settings {
  readonly secrets: Secrets | undefined
  readonly store: ConnectStore | NativeStore
  readonly name: string
  readonly proxy: boolean | undefined
  readonly resave: boolean
  readonly rolling: boolean
  readonly saveUninitialized: boolean
  readonly unsetDestroys: boolean
  readonly engineOptions: EngineOptions
  cookieFor(request: NodeRequest): CookieOptions
  generateId(request: unknown): string
}

const DEFAULT_NAME = 'connect.sid'
const NATIVE_METHODS = ['get', 'create', 'replace', 'touch', 'delete'] as const
/** A cookie's name, by RFC 6265. */
const TOKEN = /^[\w!#$%&'*+.^`|~-]{1,256}$/

/** Like express-session, it passes over options that it does not know. */
export function settingsOf(options: SessionOptions): Settings {
  const { resave = true, saveUninitialized = true, storeTimeout = '2s', maxSize, onEvent } = options
  const name = options.name || options.key || DEFAULT_NAME
  const store = options.store || new MemoryStore()
  const checked = checkAll({
    secrets: () => (options.secret ? checkSecrets(options.secret) : undefined),
    store: () => checkStore(store),
    name: () => checkName(name),
    cookieFor: () => checkCookie(options.cookie || {}),
    generateId: () => checkGenid(options.genid || randomId),
    unsetDestroys: () => checkUnset(options.unset || 'keep') === 'destroy',
    engineOptions: () => checkEngineOptions({ storeTimeout, maxSize, onEvent }),
  })
  return {
    ...checked,
    proxy: options.proxy,
    resave: Boolean(resave),
    rolling: Boolean(options.rolling),
    saveUninitialized: Boolean(saveUninitialized),
  }
}

function randomId(): string {
  return randomBytes(24).toString('base64url')
}

function checkSecrets(secret: SessionOptions['secret']): Secrets {
  const given: unknown[] = Array.isArray(secret) ? secret : [secret]
  // An older secret often comes from a variable that is set only during a rotation.
  const secrets = given.filter((key, position) => position === 0 || key || key === '')
  const isKey = (key: unknown) =>
    typeof key === 'string' || ArrayBuffer.isView(key) || types.isKeyObject(key)
  if (secrets.length > 0 && secrets.every(isKey)) {
    for (const key of secrets) {
      if (typeof key === 'string' || key instanceof Uint8Array) warnOfStrayCharacters('secret', key)
    }
    return secrets as unknown as Secrets
  }
  throw invalidOption(
    'secret',
    'must be text or bytes, or a list of one or more. If it comes from the environment, is it set?',
  )
}

function checkStore(store: Settings['store']): Settings['store'] {
  if (isConnectStore(store)) return store
  if (typeof store === 'function') {
    throw invalidOption('store', 'is a function. Call it, with new if it is a class.')
  }
  if (store instanceof Promise) throw invalidOption('store', 'is a promise. Await it first.')
  if (NATIVE_METHODS.every((method) => typeof store[method] === 'function')) return store
  throw invalidOption(
    'store',
    "must be an @sess store, or an express-session store with get, set and destroy. A database's client goes inside one, as in new RedisStore({ client }).",
  )
}

function checkName(name: string): string {
  if (typeof name === 'string' && TOKEN.test(name)) return name
  throw invalidOption('name', "may hold only letters, digits and !#$%&'*+-.^_`|~.")
}

function checkCookie(options: NonNullable<SessionOptions['cookie']>): Settings['cookieFor'] {
  if (typeof options === 'function') return (request) => options(request) ?? {}
  try {
    const cookie = new Cookie(options)
    if (cookie.sameSite === 'auto') cookie.sameSite = 'lax'
    // As before each response. It turns a number in `expires` into a date.
    cookie.maxAge = cookie.originalMaxAge
    cookie.serialize(DEFAULT_NAME, '')
  } catch (error) {
    throw invalidOption('cookie', `gives no valid cookie: ${(error as Error).message}`)
  }
  return () => options
}

function checkUnset(unset: unknown): 'keep' | 'destroy' {
  if (unset === 'keep' || unset === 'destroy') return unset
  throw invalidOption('unset', 'must be "destroy" or "keep".')
}

/** A trial run, as the real engine may have to wait for a request to bring the secret. */
function checkEngineOptions(options: EngineOptions): EngineOptions {
  createSessions({ ...formatOptions([''], new MemoryStore(), randomId), ...options })
  return options
}

function checkGenid(genid: unknown): Settings['generateId'] {
  if (typeof genid !== 'function') throw invalidOption('genid', 'must be a function.')
  return (request) => {
    const id = genid(request)
    if (typeof id === 'string' && id !== '') return id
    throw invalidOption('genid', 'must return a string that is not empty, and cannot be async.')
  }
}
