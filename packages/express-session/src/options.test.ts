import { createHmac, createSecretKey } from 'node:crypto'
import expressSession from 'express-session'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { call, quiet, start } from '../test/apps.ts'
import session from './index.ts'

afterEach(() => vi.useRealTimers())

const HOUR = 3_600_000
const https = { 'x-forwarded-proto': 'HTTPS, http' }

const LIFE = [
  '/read',
  '/read',
  '/set?a=1',
  '/read',
  '/set?a=1',
  '/set?b=2',
  '/save',
  '/delete?key=a',
  '/regenerate',
  '/read',
  '/login?user=ann',
  '/read',
  '/destroy',
  '/read',
  '/save',
  '/read',
]

/** All that a browser and a store see of `steps`, on a clock that moves a minute for each. */
async function transcript(library, options, { steps = LIFE, routes, headers, configure, adapt }) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01') })
  const store = new library.MemoryStore()
  adapt?.(store)
  const written = vi.spyOn(store, 'set')
  let count = 0
  const middleware = library({ ...quiet, genid: () => `id${count++}`, store, ...options })
  const { browser } = await start(middleware, routes, configure)
  const seen = []
  for (const path of steps) {
    vi.advanceTimersByTime(60_000)
    written.mockClear()
    const { status, cookies, text, headers: answer } = await browser.get(path, headers)
    const wrote = written.mock.calls.length > 0
    const cache = answer['cache-control']
    seen.push({ path, status, cookies, text, cache, wrote, records: { ...store.sessions } })
  }
  return seen
}

async function expectSame(options, script = {}) {
  const theirs = await transcript(expressSession, options, script)
  expect(theirs.map(({ status }) => status)).not.toContain(500)
  expect(await transcript(session, options, script)).toEqual(theirs)
}

describe('the same cookies, records and handler view as express-session', () => {
  for (const resave of [false, true])
    for (const saveUninitialized of [false, true])
      for (const rolling of [false, true])
        for (const cookie of [{}, { maxAge: HOUR }]) {
          const options = { resave, saveUninitialized, rolling, cookie }
          test(JSON.stringify(options), () => expectSame(options))
        }

  test.each([
    { resave: undefined, saveUninitialized: undefined },
    { name: 'app.sid' },
    { key: 'old-spelling' },
    { secret: ['new', 'old'] },
    { secret: ['new', undefined] },
    { secret: Buffer.from([0, 255]) },
    { secret: createSecretKey(Buffer.from('key')) },
    { unknown: 'option' },
    { cookie: { maxAge: 90_000 } },
    { cookie: { maxAge: null, httpOnly: false, domain: '.Example.com' } },
    { cookie: { expires: new Date('2030-06-01') } },
    { cookie: { expires: false } },
    { cookie: { maxAge: 24_000 * HOUR } },
    { cookie: Object.create({ sameSite: 'strict', maxAge: HOUR }) },
    { cookie: { signed: true, encode: String } },
    { cookie: { sameSite: true, priority: 'HIGH', partitioned: true } },
    { cookie: { sameSite: 'Lax', secure: false } },
    { cookie: { path: '/set' } },
    { cookie: (req) => ({ maxAge: req.url.length * HOUR, domain: 'example.com' }) },
  ])('%o', (options) => {
    const steps = options.cookie?.path ? ['/read', '/set?a=1', '/read', '/set?b=1'] : LIFE
    return expectSame(options, { steps })
  })

  for (const proxy of [undefined, true, false])
    for (const trusts of [false, true])
      for (const cookie of [{ secure: true }, { secure: 'auto', sameSite: 'auto' }])
        test(`proxy: ${proxy}, trust proxy: ${trusts}, secure: ${cookie.secure}`, async () => {
          const script = {
            steps: ['/set?a=1', '/set?b=1'],
            configure: (app) => app.set('trust proxy', trusts),
          }
          await expectSame({ proxy, cookie }, script)
          await expectSame({ proxy, cookie }, { ...script, headers: https })
          const headers = { 'x-forwarded-proto': 'https' }
          await expectSame({ proxy, cookie }, { ...script, headers })
        })

  test.each(['keep', 'destroy', undefined])('unset: %s', (unset) => {
    const change = (req) => Object.assign(req.session, { a: 'changed' })
    const routes = {
      '/null': (req) => void Object.assign(change(req).req, { session: null }),
      '/remove': (req) => void delete change(req).req.session,
    }
    const steps = ['/null', '/set?a=1', '/null', '/read', '/set?a=2', '/remove', '/read']
    return expectSame({ unset, cookie: { maxAge: HOUR } }, { routes, steps })
  })

  test.each([false, true])('a store with no touch, resave: %s', (resave) => {
    const adapt = (store) => Object.assign(store, { touch: undefined })
    const steps = ['/set?a=1', '/read', '/read', '/read', '/set?b=1', '/read']
    return expectSame({ resave, cookie: { maxAge: 150_000 } }, { adapt, steps })
  })

  test("a session's own cookie", () => {
    const change = (attributes) => (req) => {
      Object.assign(req.session.cookie, attributes())
      req.session.changes = (req.session.changes ?? 0) + 1
    }
    const routes = {
      '/remember': change(() => ({ maxAge: 30 * 24 * HOUR })),
      '/until': change(() => ({ expires: new Date('2030-02-01') })),
      '/forget': change(() => ({ expires: false })),
      '/strict': change(() => ({ sameSite: 'strict', domain: 'example.com' })),
      '/end': change(() => ({ maxAge: 0 })),
      '/left': ({ session }) => [session.cookie.maxAge, session.touch().cookie.maxAge],
    }
    const steps = Object.keys(routes)
      .filter((path) => path !== '/left')
      .flatMap((path) => [path, '/read', '/left', '/set?a=1', '/delete?key=a'])
    return expectSame({ cookie: { maxAge: HOUR } }, { routes, steps })
  })

  test('data of every kind, under any name that was free', () => {
    const routes = {
      '/fill': ({ session }) => {
        Object.assign(session, { update: 1, get: 2, set: 3, flash: {}, when: new Date(0) })
        Object.assign(session, { nested: { list: ['é😀', undefined] }, dropped() {} })
      },
      '/push': ({ session }) => session.nested.list.push(typeof session.when),
      '/keys': ({ session }) => Object.keys(session),
    }
    return expectSame({}, { routes, steps: ['/keys', '/fill', '/push', '/keys'] })
  })

  test('reload, stale references, streams, and cookies of the app', () => {
    const routes = {
      '/reload': async (req) => {
        req.session.a = 'unsaved'
        return call(req.session, 'reload').catch(() => 'failed')
      },
      '/ids': async (req) => {
        const before = req.session
        await call(before, 'regenerate')
        return [before.id, before.a, req.session.id, before === req.session]
      },
      '/again': async (req) => {
        const before = req.session
        await call(before, 'destroy')
        await call(before, 'regenerate')
      },
      '/stream': (req, res) => {
        res.cookie('theme', 'dark')
        req.session.early = true
        res.write('a')
        setImmediate(() => res.end(String(Object.assign(req.session, { late: true }).late)))
      },
      '/by-store': (req) => call(req.sessionStore, 'regenerate', req),
    }
    const steps = ['/set?a=1', ...Object.keys(routes).flatMap((path) => [path, '/read'])]
    return expectSame({ cookie: { maxAge: HOUR } }, { routes, steps })
  })

  test('a number in cookie.expires is a lifetime', () =>
    expectSame({ cookie: { expires: HOUR } }, { steps: ['/set?a=1', '/read', '/set?b=1'] }))

  test('a genid that looks at the request', () => {
    const genid = (req) => `${req.path}.é ${req.sessionID}`
    return expectSame({ genid }, { steps: ['/set?a=1', '/read', '/login?user=ann', '/read'] })
  })

  test("a genid that looks at the old session's user", () => {
    const genid = (req) => `${req.session?.user}-${req.url}`
    const steps = ['/set?user=ann', '/regenerate', '/read']
    return expectSame({ genid }, { steps })
  })

  test('a request that unsets req.sessionID stores nothing', () => {
    const routes = {
      '/skip': (req, res) => {
        req.sessionID = null
        res.json(Object.assign(req.session, { skipped: 1 }).skipped)
      },
    }
    return expectSame({}, { routes, steps: ['/skip', '/set?a=1', '/skip', '/read'] })
  })

  test("cookie-parser's secret", () => {
    const configure = (app) =>
      app.use((req, _res, next) => next(void Object.assign(req, { secret: 'parsed' })))
    return expectSame({ secret: undefined }, { configure })
  })

  test.each([
    ['signedCookies', 'id0'],
    [
      'cookies',
      `s:id0.${createHmac('sha256', quiet.secret).update('id0').digest('base64').slice(0, -1)}`,
    ],
  ])('a token that the app puts in req.%s', (field, token) => {
    const configure = (app) =>
      app.use((req, _res, next) => {
        if (req.query.token) req[field] = { 'connect.sid': token }
        next()
      })
    const steps = ['/set?a=1', '/read?token=1', '/read']
    return expectSame({}, { configure, steps, headers: { cookie: 'other=1' } })
  })
})

describe('wrong options', () => {
  test.each([
    [{ genid: 'uuid' }, /"genid" must be a function/],
    [{ unset: 'delete' }, /"unset" must be/],
    [{ secret: [] }, /"secret" must be/],
    [{ secret: [undefined, 'old'] }, /"secret" must be/],
    [{ cookie: { maxAge: '1000' } }, /maxAge must be a number/],
    [{ cookie: { domain: 'a;b' } }, /domain is invalid/],
    [{ name: 'two words' }, /"name" may hold only/],
    [{ store: session.MemoryStore }, /"store" is a function/],
  ])('%o fails at start-up', (options, message) => {
    expect(() => session({ ...quiet, ...options })).toThrow(message)
  })

  test.each([{ secret: [] }, {}])('are all named in one error, with %o', (secret) => {
    const wrong = { genid: 1, unset: 1, cookie: { maxAge: '1' }, store: {}, storeTimeout: 'x' }
    const options = { ...wrong, name: 'a b', maxSize: 0, onEvent: 1, ...secret }
    for (const name of Object.keys(options)) expect(() => session(options)).toThrow(`"${name}"`)
  })

  test('wrong options from a cookie function fail the request before its handler', async () => {
    const handler = vi.fn()
    const middleware = session({ ...quiet, cookie: () => ({ maxAge: '1000' }) })
    const { browser } = await start(middleware, { '/page': handler })
    expect((await browser.get('/page')).status).toBe(500)
    expect(handler).not.toHaveBeenCalled()
  })

  test('a secret with a line break gets a warning, and signs as it is', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    await expectSame({ secret: 'from a file\n' }, { steps: ['/set?a=1', '/read'] })
    expect(warn).toHaveBeenCalledWith(expect.any(String), { code: 'SESS_SECRET_SUSPECTED' })
    warn.mockRestore()
  })

  test('a store that lacks a method is told what express-session needs', () => {
    expect(() => session({ ...quiet, store: { get() {}, set() {} } })).toThrow(/set and destroy/)
  })

  test.each([{ secret: undefined }, { genid: async () => 'id' }])(
    '%o fails the request',
    async (options) => {
      const { browser } = await start(session({ ...quiet, ...options }))
      expect(await browser.get('/read')).toMatchObject({
        status: 500,
        text: '{"code":"SESS_INVALID_OPTION"}',
      })
    },
  )
})
