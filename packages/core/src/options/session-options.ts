import type { SessionOptions } from '../contracts/options.ts'
import type { Store } from '../contracts/store.ts'
import { checkAll, checkOptionNames, invalidOption } from './checks.ts'
import { isImported } from './imported-sessions.ts'

const KNOWN = [
  'secret',
  'store',
  'idleTimeout',
  'absoluteTimeout',
  'cookie',
  'header',
  'user',
  'maxSessionsPerUser',
  'encrypt',
  'cipher',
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

/** What people pass as a store, by the methods that give it away, and what to do with it. */
const NOT_STORES: ReadonlyArray<readonly [methods: string[], advice: string]> = [
  [
    ['hget', 'defineCommand'],
    'is an ioredis client. Wrap it: redisStore({ client }) from @sess/store-redis.',
  ],
  [
    ['sendCommand', 'connect'],
    'is a Redis client. Use redisStore({ url }) from @sess/store-redis, which connects by itself.',
  ],
  [
    ['query', 'connect'],
    'is a database client. For Postgres, wrap a pool: postgresStore({ pool }) from @sess/store-postgres.',
  ],
  [
    ['prepare', 'pragma'],
    'is an SQLite database. Wrap it: sqliteStore({ db }) from @sess/store-sqlite.',
  ],
  [
    ['get', 'set', 'destroy'],
    'is an express-session store. Wrap it in connectStore() from @sess/express-session.',
  ],
  [
    ['get', 'set', 'has'],
    'is a map or a cache, which cannot write conditionally. Use memoryStore() from @sess/store-memory, or another of our stores.',
  ],
]

/** Options that do not go together: the one to blame, when, and the fix. */
const CONFLICTS: ReadonlyArray<
  readonly [name: string, applies: (options: SessionOptions<never>) => unknown, problem: string]
> = [
  [
    'user',
    ({ store, user, serializer }) =>
      user && isStore(store) && (!store.index || serializer?.keepsMeta === false),
    'needs a store with an index and a format with room for the user, as @sess/store-* have. Change the store, or remove the option.',
  ],
  [
    'maxSessionsPerUser',
    ({ maxSessionsPerUser, store, user }) => maxSessionsPerUser !== undefined && !(store && user),
    'needs the options "user" and "store".',
  ],
  [
    'revocations',
    ({ store, revocations }) => store && revocations,
    'is for cookie-only sessions. Remove it: sessions in a store can always be ended.',
  ],
  [
    'upgradeFrom',
    ({ upgradeFrom: from, store }) =>
      isObjectOption(from) && !isImported(from) && !(store && from.store),
    'moves sessions from one store to another. Set "store" on both sides, or use importedSessions().',
  ],
  [
    'upgradeFrom',
    ({ upgradeFrom, ids }) => upgradeFrom && ids,
    'moves sessions under IDs of its own. Remove "ids".',
  ],
  [
    'encrypt',
    ({ store, encrypt }) => !store && encrypt,
    'is for records in a store. Remove it: cookie-only sessions are encrypted by their codec.',
  ],
  [
    'encrypt',
    ({ store, encrypt, serializer }) => store && encrypt && serializer?.keepsMeta === false,
    'would make the records unreadable to the system whose format they have. Remove it.',
  ],
]

/** Throws for unknown options, those of the wrong kind, and those that do not go together. */
export function checkOptions(options: SessionOptions<never>): void {
  checkAll([
    () => checkOptionNames('session()', options, KNOWN, HINTS),
    ...(['user', 'skip', 'onEvent'] as const).map((name) => () => {
      if (options[name] === undefined || typeof options[name] === 'function') return
      throw invalidOption(name, 'must be a function.')
    }),
    ...Object.entries(CONTRACTS).map(
      ([name, methods]) =>
        () =>
          checkContract(name, options[name as keyof typeof CONTRACTS], methods),
    ),
    ...CONFLICTS.map(([name, applies, problem]) => () => {
      if (applies(options)) throw invalidOption(name, problem)
    }),
  ])
}

function checkContract(name: string, value: unknown, methods: string[]): void {
  if (value === undefined) return
  const isForStore = methods === STORE_METHODS
  if (typeof value === 'function')
    throw invalidOption(name, 'is a function. Call it, and pass what it returns.')
  if (value instanceof Promise) throw invalidOption(name, 'is a promise. Await it first.')
  if (isForStore && typeof value === 'string')
    throw invalidOption(name, 'must be an object, not a URL or a path: redisStore({ url }), say.')
  if (!isObjectOption(value)) throw invalidOption(name, 'must be an object.')
  if (hasMethods(value, methods)) return
  const mistaken = isForStore ? NOT_STORES.find(([marks]) => hasMethods(value, marks)) : undefined
  throw invalidOption(name, mistaken?.[1] ?? `must have the methods ${methods.join(', ')}.`)
}

function isObjectOption(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function isStore(value: unknown): value is Store {
  return isObjectOption(value) && hasMethods(value, STORE_METHODS)
}

function hasMethods(value: object, methods: string[]): boolean {
  return methods.every((method) => typeof Reflect.get(value, method) === 'function')
}
