import { isIP } from 'node:net'
import { invalidOption } from '@sess/core'
import type { Redis, RedisOptions } from 'ioredis'
import { parseQuery, type Query } from './query.ts'

/** Where phpredis keeps sessions. */
export interface Address {
  readonly settings: RedisOptions
  readonly prefix?: string | undefined
}

const SCHEME = /^(?:tcp|redis|tls|ssl|rediss):\/\/[^/]/i
/** phpredis takes the path as it is, with no decoding. */
const SOCKET = /^(?:unix:\/\/)?(\/.*)/i
const SECURE = /^(?:tls|ssl|rediss):$/

export function parseAddress(redis: unknown): Address {
  if (typeof redis === 'string' || redis instanceof URL) return parseText(String(redis))
  // By shape, since the app may have another copy of ioredis than this package.
  const client = redis as Partial<Redis> | null
  if (client?.isCluster) throw invalid('is a Redis Cluster, which is not supported.')
  if (typeof client?.defineCommand === 'function' && client.options) {
    return { settings: client.options }
  }
  throw invalid('must be a URL or an ioredis client.')
}

/** No message quotes the address, which may hold a password. */
function parseText(text: string): Address {
  const [address = '', ...others] = text.split(/[\s,]+/).filter(Boolean)
  if (others.length > 0 || /\p{Cc}/u.test(address)) {
    throw invalid('must name one server. Percent-encode any comma, space or control character.')
  }
  // phpredis has no fragment: a "#" after the "?" is part of the query.
  const [place = '', ...rest] = address.split('?')
  if (place.includes('#')) throw invalid('has a "#" before its query. Write it as %23.')
  const query = parseQuery(rest.join('?'))
  if (query.get('stream') instanceof Map) {
    throw invalid('has stream options. Pass an ioredis client with those TLS settings instead.')
  }
  const database = textOf(query, 'database')
  const path = SOCKET.exec(place)?.[1]
  const settings = path ? { path, db: toDatabase(database) } : serverAt(place, database)
  return { settings: { ...settings, ...credentials(query) }, prefix: textOf(query, 'prefix') }
}

function serverAt(place: string, database: string | undefined): RedisOptions {
  // phpredis also takes a bare `host:port`.
  const full = /^[\w.-]+:\d+$/.test(place) ? `tcp://${place}` : place
  if (!SCHEME.test(full) || !URL.canParse(full)) {
    throw invalid("must be phpredis's session.save_path, such as tcp://localhost:6379?database=2.")
  }
  const { protocol, hostname, port, pathname, username, password } = new URL(full)
  const db = toDatabase(database ?? pathname.slice(1))
  if (db !== 0 && database === undefined && !protocol.startsWith('redis')) {
    throw invalid(
      `ends in /${db}, which phpredis ignores. Write ?database=${db} if PHP has that, or remove it.`,
    )
  }
  const host = hostname.replace(/^\[|\]$/g, '')
  // Node sends no server name by itself, and hosted services route by it.
  const tls = isIP(host) ? {} : { servername: host }
  return {
    host,
    port: Number(port) || 6379,
    db,
    username: decode(username),
    password: decode(password),
    ...(SECURE.test(protocol) && { tls }),
  }
}

function toDatabase(text = ''): number {
  if (!/^\d{0,9}$/.test(text)) throw invalid('must give the database as a number.')
  return Number(text)
}

/** phpredis takes a password, or an array of a password or of a user and a password. */
function credentials(query: Query): RedisOptions {
  const auth = query.get('auth')
  if (!(auth instanceof Map)) return auth === undefined ? {} : { password: auth }
  const password = auth.get('pass') ?? auth.get(String(auth.size - 1))
  if (password === undefined || auth.size > 2) {
    throw invalid('must give auth=password, or auth[]=user&auth[]=password.')
  }
  const username = auth.size === 2 ? (auth.get('user') ?? auth.get('0')) : undefined
  return username === undefined ? { password } : { username, password }
}

function textOf(query: Query, name: string): string | undefined {
  const value = query.get(name)
  if (value instanceof Map) throw invalid(`must give "${name}" without brackets.`)
  return value
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part)
  } catch {
    throw invalid('has a stray "%". Write it as %25.')
  }
}

function invalid(problem: string): Error {
  return invalidOption('redis', problem)
}
