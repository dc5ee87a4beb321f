import type { SessionOptions } from '../contracts/options.ts'
import { checkOptionNames, invalidOption } from './checks.ts'
import { MINUTE, parseDuration } from './duration.ts'

const KNOWN = [
  'secret',
  'store',
  'idleTimeout',
  'absoluteTimeout',
  'cookie',
  'user',
  'maxSessionsPerUser',
  'encrypt',
  'revocations',
  'storeTimeout',
  'maxSize',
  'skip',
  'onEvent',
  'codec',
  'ids',
  'serializer',
  'layout',
  'upgradeFrom',
] satisfies Array<keyof SessionOptions>

const DROP_IN = "To keep express-session's options, import @sess/express-session."
const LIFETIME = "Use idleTimeout or absoluteTimeout, such as '30d'."
const IN_COOKIE = 'Move it into cookie: { ... }.'
const HINTS = {
  resave: `Remove it: a session is written only when it changes. ${DROP_IN}`,
  saveUninitialized: `Remove it: an empty session is not stored. ${DROP_IN}`,
  rolling: `Remove it: idleTimeout always rolls. ${DROP_IN}`,
  proxy: `Remove it: X-Forwarded-Proto and Forwarded are always read. ${DROP_IN}`,
  unset: `Remove it, and call session.destroy(). ${DROP_IN}`,
  genid: `Use ids: { generate }. ${DROP_IN}`,
  name: 'Use cookie: { name }.',
  key: 'Use cookie: { name }.',
  cookieName: 'Use cookie: { name }.',
  keys: 'Use secret, which takes a list.',
  maxAge: LIFETIME,
  ttl: LIFETIME,
  renew: 'Remove it: idleTimeout always rolls.',
  signed: 'Remove it: the cookie is always signed or encrypted.',
  overwrite: 'Remove it: a response sets the cookie once.',
  autoCommit: 'Remove it: changes are always stored before the response leaves.',
  idGenerator: 'Use ids: { generate }.',
  cookiePrefix: "Remove it: the cookie's value takes no prefix.",
  password: 'Use secret.',
  path: IN_COOKIE,
  domain: IN_COOKIE,
  secure: IN_COOKIE,
  httpOnly: IN_COOKIE,
  sameSite: IN_COOKIE,
}

const STORE_METHODS = ['get', 'create', 'replace', 'touch', 'delete']
const CONTRACTS = {
  store: STORE_METHODS,
  revocations: STORE_METHODS,
  codec: ['encode', 'decode'],
  ids: ['generate'],
  serializer: ['stringify', 'parse'],
  layout: [],
  upgradeFrom: [],
}

/** Throws for an unknown option, one of the wrong kind, or options that do not go together. */
export function checkOptions(options: SessionOptions<never>): void {
  checkOptionNames('session()', options, KNOWN, HINTS)
  for (const name of ['user', 'skip', 'onEvent'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function') {
      throw invalidOption(name, 'must be a function.')
    }
  }
  for (const [name, methods] of Object.entries(CONTRACTS)) {
    checkContract(name, options[name as keyof typeof CONTRACTS], methods)
  }
  checkCombinations(options)
}

function checkContract(name: string, value: unknown, methods: string[]): void {
  if (value === undefined) return
  if (typeof value === 'function')
    throw invalidOption(name, 'is a function. Call it, and pass what it returns.')
  if (value instanceof Promise) throw invalidOption(name, 'is a promise. Await it first.')
  if (typeof value !== 'object' || value === null) throw invalidOption(name, 'must be an object.')
  const has = (method: string) => typeof (value as Record<string, unknown>)[method] === 'function'
  if (methods.every(has)) return
  if (methods === STORE_METHODS && has('set') && has('destroy')) {
    throw invalidOption(
      name,
      'is an express-session store. Wrap it in connectStore() from @sess/express-session.',
    )
  }
  throw invalidOption(name, `must have the methods ${methods.join(', ')}.`)
}

function checkCombinations(options: SessionOptions<never>): void {
  const { store, user } = options
  if (store && user && (!store.index || options.serializer?.keepsMeta === false)) {
    throw invalidOption(
      'user',
      'needs a store with an index and a format with room for the user, as @sess/store-* have. Change the store, or remove the option.',
    )
  }
  if (options.maxSessionsPerUser !== undefined && !(store && user)) {
    throw invalidOption('maxSessionsPerUser', 'needs the options "user" and "store".')
  }
  if (store && options.revocations) {
    throw invalidOption(
      'revocations',
      'is for cookie-only sessions. Remove it: sessions in a store can always be ended.',
    )
  }
  if (options.upgradeFrom && !(store && options.upgradeFrom.store && !options.ids)) {
    throw invalidOption(
      'upgradeFrom',
      'moves sessions from one store to another, under IDs of its own. Set "store" on both sides, and remove "ids".',
    )
  }
  if (!store && options.encrypt) {
    throw invalidOption(
      'encrypt',
      'is for records in a store. Remove it: cookie-only sessions are encrypted by their codec.',
    )
  }
  if (options.encrypt && options.serializer?.keepsMeta === false) {
    throw invalidOption(
      'encrypt',
      'would make the records unreadable to the system whose format they have. Remove it.',
    )
  }
}

const suspected = new Set<string>()

/** Parses a timeout, and warns once about a number that was probably meant as seconds, such as 3600. */
export function checkTimeout(name: string, value: unknown): number {
  const timeout = parseDuration(name, value)
  const likeSeconds =
    name === 'storeTimeout' ? timeout <= 30 : timeout % 60 === 0 && timeout % MINUTE !== 0
  if (typeof value === 'number' && likeSeconds && !suspected.has(name)) {
    suspected.add(name)
    process.emitWarning(
      `${name} is ${value} milliseconds. Write '${value}s' if you meant seconds, or '${value}ms' to confirm.`,
      { code: 'SESS_SECONDS_SUSPECTED' },
    )
  }
  return timeout
}
