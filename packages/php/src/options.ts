import { checkAll, checkCount, checkOptionNames, invalidOption, parseDuration } from '@sess/core'
import type { Redis } from 'ioredis'
import { SavePath } from './files/save-path.ts'
import { HANDLERS, type PhpHandler } from './format/handlers.ts'
import { type Address, parseAddress } from './redis/address.ts'

/** The PHP app's settings. Give exactly one of `savePath` and `redis`. */
export interface PhpSessionsOptions {
  /** `session.save_path` of the files handler: `DIR`, `N;DIR` or `N;MODE;DIR`. */
  savePath?: string | undefined
  /**
   * `session.save_path` of the redis handler, a `redis://` URL, or an ioredis client, whose
   * settings are copied to a connection of the store's own.
   */
  redis?: string | URL | Redis | undefined
  /** What Redis keys start with. By default the URL's `prefix`, or else `'PHPREDIS_SESSION:'`. */
  prefix?: string | undefined
  /** `session.name`. Default `'PHPSESSID'`. */
  name?: string | undefined
  /** `session.serialize_handler`. Default `'php'`. */
  handler?: PhpHandler | undefined
  /** `session.gc_maxlifetime`, in seconds as in php.ini, or text such as `'2h'`. Default 1440. */
  gcMaxLifetime?: number | string | undefined
  /** The most bytes that a session may have, to be read or written. Default 1 MiB. */
  maxSize?: number | undefined
}

export interface Settings {
  readonly place: SavePath | Address
  readonly prefix: string | undefined
  readonly name: string
  readonly handler: PhpHandler
  /** `gcMaxLifetime` in milliseconds. */
  readonly lifetime: number
  readonly maxSize: number
}

/** The engine sets no later deadline. With a longer lifetime, files would be dated in the past. */
const LONGEST_LIFETIME = 400 * 24 * 60 * 60 * 1000

const KNOWN = ['savePath', 'redis', 'prefix', 'name', 'handler', 'gcMaxLifetime', 'maxSize']
const BESIDE = 'Put it beside the result: session({ ...phpSessions({ savePath }), onEvent }).'
const HINTS = {
  dir: 'Use "savePath".',
  url: 'Use "redis".',
  client: 'Use "redis".',
  serializeHandler: 'Use "handler".',
  idleTimeout: 'Use "gcMaxLifetime".',
  secret: "Remove it: PHP's cookie is not signed.",
  cookie: 'Extend the result: session({ ...php, cookie: { ...php.cookie, domain } }).',
  onEvent: BESIDE,
  skip: BESIDE,
  storeTimeout: BESIDE,
}

export function checkOptions(options: PhpSessionsOptions): Settings {
  return checkAll({
    names: () => checkOptionNames('phpSessions()', options, KNOWN, HINTS),
    place: () => checkPlace(options),
    prefix: () => checkPrefix(options),
    name: () => options.name ?? 'PHPSESSID',
    handler: () => checkHandler(options.handler),
    lifetime: () => Math.min(checkLifetime(options.gcMaxLifetime ?? 1440), LONGEST_LIFETIME),
    maxSize: () => checkCount('maxSize', options.maxSize ?? 1024 * 1024),
  })
}

function checkPlace({ savePath, redis }: PhpSessionsOptions): SavePath | Address {
  if ((savePath === undefined) === (redis === undefined)) {
    throw invalidOption('savePath', 'or "redis" must say where PHP keeps sessions. Give just one.')
  }
  return redis === undefined ? new SavePath(savePath) : parseAddress(redis)
}

function checkPrefix({ prefix, redis }: PhpSessionsOptions): string | undefined {
  if (prefix === undefined || (typeof prefix === 'string' && redis !== undefined)) return prefix
  throw invalidOption('prefix', 'must be text, and goes with "redis".')
}

function checkHandler(handler: PhpHandler = 'php'): PhpHandler {
  if (Object.hasOwn(HANDLERS, handler)) return handler
  const names = Object.keys(HANDLERS).join(', ')
  throw invalidOption('handler', `must be PHP's session.serialize_handler, one of ${names}.`)
}

function checkLifetime(value: number | string): number {
  const seconds = Number(value)
  if (Number.isNaN(seconds)) return parseDuration('gcMaxLifetime', value)
  if (Number.isSafeInteger(seconds) && seconds > 0) return seconds * 1000
  throw invalidOption('gcMaxLifetime', "must be whole seconds above zero, or text such as '2h'.")
}
