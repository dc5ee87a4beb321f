import { createSessions } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { afterEach, expect, test, vi } from 'vitest'
import { remoteStore } from '../../../../tests/support/stores.ts'
import { app, secret } from '../../test/app.ts'
import { parseDuration } from './duration.ts'

afterEach(() => vi.restoreAllMocks())

const store = memoryStore()
const user = (data) => data.user

test.each([
  [{ secret: undefined }, '"secret" is missing'],
  [{ secret: [] }, '"secret" is missing'],
  [{ secret: 'keyboard cat' }, 'has 12 bytes and needs 32'],
  [{ secret: [secret, undefined] }, '"secret[1]" is missing'],
  [{ secrets: [secret] }, 'Did you mean "secret"?'],
  [{ resave: false }, 'import @sess/express-session'],
  [{ renew: true }, 'idleTimeout always rolls'],
  [{ signed: true }, 'always signed or encrypted'],
  [{ httpOnly: true }, 'Move it into cookie'],
  [{ idGenerator: () => 'id' }, 'Use ids: { generate }'],
  [{ name: 'sid' }, 'Use cookie: { name }'],
  [{ cookie: { maxAge: 1000 } }, 'Set idleTimeout or absoluteTimeout'],
  [{ cookie: { httponly: true } }, 'Did you mean "httpOnly"?'],
  [{ cookie: { name: 'a b' } }, '"cookie.name" may hold only'],
  [{ cookie: { path: '/a;b' } }, '"cookie.path"'],
  [{ cookie: { domain: 'https://example.com' } }, 'no scheme or port'],
  [{ cookie: { domain: 'example.com; Secure' } }, '"cookie.domain"'],
  [{ cookie: { name: '__Host-a', domain: 'example.com' } }, 'allows no domain'],
  [{ cookie: { name: '__secure-a', secure: false } }, 'browsers would drop'],
  [{ cookie: { sameSite: 'none', secure: false } }, 'browsers would drop'],
  [{ cookie: { partitioned: true, secure: false } }, 'browsers would drop'],
  [{ cookie: { chunks: 4 } }, 'must be one of 1, 2, 3'],
  [{ idleTimeout: '3600' }, 'text with a unit'],
  [{ idleTimeout: 0 }, 'above zero'],
  [{ absoluteTimeout: '1 month' }, 'got "1 month"'],
  [{ maxSize: '1mb' }, 'a whole number'],
  [{ store: memoryStore }, 'Call it'],
  [{ store: Promise.resolve(store) }, 'Await it'],
  [{ store: { get() {}, set() {}, destroy() {} } }, 'connectStore()'],
  [{ store: { ...remoteStore(), index: undefined }, user }, 'needs a store with an index'],
  [{ user: 'userId' }, 'must be a function'],
  [{ store, maxSessionsPerUser: 3 }, 'needs the options "user" and "store"'],
  [{ store, revocations: store }, 'is for cookie-only sessions'],
  [{ encrypt: true }, 'is for records in a store'],
])('%o is refused with %j', (options, message) => {
  expect(() => createSessions({ secret, ...options })).toThrow(
    expect.objectContaining({
      code: 'SESS_INVALID_OPTION',
      message: expect.stringContaining(message),
    }),
  )
})

test.each([
  ['node-redis', () => createClient(), 'Use redisStore({ url })'],
  ['ioredis', () => new Redis({ lazyConnect: true }), 'Wrap it: redisStore({ client })'],
  ['a URL', () => 'redis://localhost', 'not a URL or a path'],
])('%s in place of a store is refused with the remedy', (_, make, remedy) => {
  expect(() => createSessions({ secret, store: make() })).toThrow(remedy)
  expect(() => createSessions({ secret, revocations: make() })).toThrow(remedy)
})

test('one error lists every option that is wrong, each once', () => {
  const options = {
    secret: 'short',
    resave: false,
    idleTimeout: 0,
    cookie: { path: 'x', chunks: 4 },
  }
  const start = () => createSessions(options)
  expect(start).toThrow(/^5 options are wrong:(\n- Option ".*){5}$/)
  for (const name of ['secret', 'resave', 'idleTimeout', 'cookie.path', 'cookie.chunks'])
    expect(start).toThrow(`Option "${name}"`)
})

test('seconds given for one session draw one warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const { cookie } = (await app().open()).session
  cookie.maxAge = 3600
  cookie.maxAge = 3600
  expect(warn.mock.calls.map(([message]) => message)).toEqual([expect.stringContaining("'3600s'")])
})

test('seconds given for milliseconds draw a warning', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  createSessions({ secret, idleTimeout: 3_600_000, storeTimeout: 500 })
  expect(warn).not.toHaveBeenCalled()
  createSessions({ secret, idleTimeout: 3600 })
  expect(warn.mock.calls[0][0]).toContain("Write '3600s'")
})

test.each([
  [1500, 1500],
  ['500ms', 500],
  ['1.5h', 5_400_000],
  [' 15 Minutes ', 900_000],
  ['1h 30m', 5_400_000],
  ['2 weeks', 1_209_600_000],
  [Infinity, Infinity],
])('the duration %j is %d ms', (given, milliseconds) => {
  expect(parseDuration('idleTimeout', given)).toBe(milliseconds)
})
