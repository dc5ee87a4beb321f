import { type ConnectionOptions, createSecureContext } from 'node:tls'
import { checkAll, checkOptionNames, invalidOption } from '@sess/core'
import type { Client } from './connection.ts'
import { type Endpoints, parseUrl, parseUrls } from './url.ts'

/** Where Redis is, as exactly one of `url`, `cluster`, `sentinel` and `client`. */
export interface RedisStoreOptions {
  /** One server: `redis://[user:password@]host[:port][/database]`, or `rediss://` for TLS. */
  url?: string | URL | undefined
  /** URLs of one or more nodes of a Redis Cluster. The first one's credentials go to every node. */
  cluster?: string | URL | readonly (string | URL)[] | undefined
  /** A master that Redis Sentinel watches. */
  sentinel?: SentinelOptions | undefined
  /** A `Redis` or `Cluster` of your own, from ioredis 5 or 6. The store never closes it. */
  client?: IoredisClient | undefined
  /** Settings for `rediss://` URLs, such as `ca`, `cert` and `key`. */
  tls?: ConnectionOptions | undefined
  /** What every key starts with, after the client's own `keyPrefix`. The default is `'sess:'`. */
  prefix?: string | undefined
}

/** By shape, since the app may have another copy of ioredis than this package. */
interface IoredisClient {
  readonly status: string
  readonly isCluster: boolean
  defineCommand(...args: never[]): unknown
}

/** How to find a master through Redis Sentinel, and sign in to it. */
export interface SentinelOptions {
  /** The name under which the Sentinels know the master. */
  name: string
  /** The Sentinels, with their own credentials. With `rediss://`, the master gets TLS as well. */
  urls: readonly (string | URL)[]
  /** The user on the master. */
  username?: string | undefined
  /** The password on the master. */
  password?: string | undefined
  /** The database on the master. The default is 0. */
  db?: number | undefined
}

/** Where Redis is, checked. */
export type Place =
  | { readonly kind: 'url' | 'cluster'; readonly servers: Endpoints }
  | { readonly kind: 'client'; readonly client: Client }
  | SentinelPlace

export interface SentinelPlace {
  readonly kind: 'sentinel'
  readonly servers: Endpoints
  readonly master: Omit<SentinelOptions, 'urls'>
}

const PLACES = ['url', 'cluster', 'sentinel', 'client'] as const
const SENTINEL_OPTIONS = ['name', 'urls', 'username', 'password', 'db']
const IN_URL = 'Put it in "url": redis://user:password@host:port/database.'
const BY_ENGINE = 'Records expire with the session: set "idleTimeout" beside "secret".'
const HINTS = {
  host: IN_URL,
  port: IN_URL,
  username: IN_URL,
  password: IN_URL,
  db: IN_URL,
  ttl: BY_ENGINE,
  disableTTL: BY_ENGINE,
  disableTouch: BY_ENGINE,
  keyPrefix: 'Use "prefix".',
  sentinels: 'Use "sentinel": { name, urls }.',
}

export function checkOptions(options: RedisStoreOptions): Place {
  if (typeof (options as Partial<Client> | undefined)?.sendCommand === 'function') {
    throw invalidOption('client', 'goes inside the options: redisStore({ client }).')
  }
  return checkAll({
    names: () => checkOptionNames('redisStore', options, [...PLACES, 'tls', 'prefix'], HINTS),
    place: () => checkPlace(options),
    tls: () => checkTls(options),
    prefix: () => checkPrefix(options.prefix),
  }).place
}

function checkPlace(options: RedisStoreOptions): Place {
  const [kind, rival] = PLACES.filter((name) => options[name] !== undefined)
  if (!kind) {
    const fix = 'Give a URL such as redis://localhost:6379, or "cluster", "sentinel" or "client".'
    throw invalidOption('url', `is missing or undefined, and has no default. ${fix}`)
  }
  if (rival) throw invalidOption(rival, `cannot be used with "${kind}". Keep one of them.`)
  switch (kind) {
    case 'url':
      return { kind, servers: [parseUrl(kind, options.url)] }
    case 'cluster':
      return { kind, servers: parseUrls(kind, options.cluster) }
    case 'sentinel':
      return checkSentinel(options.sentinel as SentinelOptions)
    case 'client':
      return { kind, client: checkClient(options.client as IoredisClient) }
  }
}

function checkTls({ tls, client, url, cluster, sentinel }: RedisStoreOptions): void {
  if (tls === undefined) return
  const [first] = [url ?? cluster ?? sentinel?.urls].flat()
  if (typeof tls !== 'object' || tls === null || client || /^\s*redis:/i.test(String(first))) {
    throw invalidOption('tls', 'takes an object of TLS settings, and goes with a rediss:// URL.')
  }
  // Otherwise each connection would fail, and ioredis would not try again.
  try {
    createSecureContext(tls)
  } catch (error) {
    throw invalidOption('tls', `cannot be used: ${(error as Error).message}`)
  }
}

function checkPrefix(prefix: unknown = ''): void {
  // A lone surrogate would not survive the trip to Redis, and a scan would miss every key.
  if (typeof prefix === 'string' && !/\p{Surrogate}/u.test(prefix)) return
  throw invalidOption('prefix', 'must be text, such as "shop:sess:".')
}

function checkClient(client: Partial<IoredisClient> | null): Client {
  if (typeof client?.defineCommand === 'function' && typeof client.status === 'string') {
    return client as Client
  }
  const isNodeRedis = typeof client === 'object' && client !== null && 'isOpen' in client
  const problem = isNodeRedis
    ? 'is a node-redis client (the "redis" package), and this store runs on ioredis.'
    : 'is not an ioredis client.'
  throw invalidOption(
    'client',
    `${problem} Pass "url" instead, or a Redis or Cluster from ioredis.`,
  )
}

function checkSentinel(sentinel: SentinelOptions): SentinelPlace {
  const { name, urls, username, password, db = 0 } = sentinel ?? {}
  const insist = (option: string, holds: boolean, problem: string) => () => {
    if (!holds) throw invalidOption(`sentinel.${option}`, problem)
  }
  const isName = typeof name === 'string' && name !== ''
  const { servers } = checkAll({
    names: () => checkOptionNames('"sentinel"', sentinel, SENTINEL_OPTIONS),
    name: insist('name', isName, 'must be the name of the master, such as "mymaster".'),
    servers: () => parseUrls('sentinel.urls', urls, 26379),
    username: insist('username', typeof (username ?? '') === 'string', 'must be text.'),
    password: insist('password', typeof (password ?? '') === 'string', 'must be text.'),
    db: insist('db', Number.isInteger(db) && db >= 0, 'must be a whole number, 0 or more.'),
  })
  return { kind: 'sentinel', servers, master: { name, username, password, db } }
}
