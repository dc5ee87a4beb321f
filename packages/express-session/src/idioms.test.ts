import { inherits } from 'node:util'
import { memoryStore } from '@sess/store-memory'
import expressSession from 'express-session'
import { Passport } from 'passport'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bodyOf, call, dataOf, quiet, start } from '../test/apps.ts'
import session from './index.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

function withPassport(middleware) {
  const passport = new Passport()
  passport.serializeUser((user, done) => done(null, user))
  passport.deserializeUser((user, done) => done(null, user))
  return [middleware, passport.session()]
}

const signIn = { '/in': (req) => call(req, 'login', 'ann') }

describe.each([
  ['express-session', expressSession, () => undefined],
  ['the drop-in', session, () => undefined],
  ['the drop-in on one of our stores', session, memoryStore],
])('%s', (_, library, newStore) => {
  const middleware = (options) => library({ ...quiet, store: newStore(), ...options })

  test.each([
    ['destroy', (req) => call(req.session, 'destroy')],
    ['unsetting', (req) => Object.assign(req, { session: null })],
  ])('stores a new session right after logout and %s', async (_, end) => {
    const cookie = { path: '/', domain: 'example.com' }
    const { browser } = await start(withPassport(middleware({ cookie })), {
      ...signIn,
      '/out': async (req) => void (await end(await call(req, 'logout').then(() => req))),
    })
    await browser.get('/in')
    const secondClick = browser.copy()
    for (const client of [browser, secondClick]) {
      const { status, cookies } = await client.get('/out')
      expect(status).toBe(200)
      for (const line of cookies) expect(line).toMatch(/=; Domain=example.com; Path=\/; Exp.* 1970/)
      await client.get('/set?token=1')
      expect(await dataOf(client)).toEqual({ token: '1' })
    }
  })

  test.each([true, false])('finishes a logout that is not awaited, signed in: %s', async (isIn) => {
    const { promise: calledBack, resolve } = Promise.withResolvers()
    const { browser } = await start(withPassport(middleware()), {
      ...signIn,
      '/out': (req) => void req.logout(resolve),
    })
    if (isIn) await browser.get('/in')
    const before = browser.copy()
    await browser.get('/out')
    expect(await calledBack).toBeFalsy()
    expect((await dataOf(before)).passport?.user).toBeUndefined()
    await browser.get('/set?token=1')
    expect(await dataOf(browser)).toEqual({ token: '1' })
  })

  test('lets a streamed response touch a session that has no cookie', async () => {
    const { browser } = await start(middleware(), {
      '/stream': async (req, res) => {
        await new Promise((written) => res.write('a', written))
        req.session.flash = {}
        res.end('b')
      },
    })
    expect(await browser.get('/stream')).toMatchObject({ text: 'ab', cookies: [] })
  })

  test('says "failed to load session" of one that is gone, or was never stored', async () => {
    const reload = (req) => call(req.session, 'reload').catch(({ message }) => message)
    const { browser } = await start(middleware(), {
      '/new': reload,
      '/gone': (req) => call(req.sessionStore, 'destroy', req.sessionID).then(() => reload(req)),
    })
    expect((await bodyOf(browser, '/new')).result).toBe('failed to load session')
    await browser.get('/set?a=1')
    expect((await bodyOf(browser, '/gone')).result).toBe('failed to load session')
  })

  test('works through a Proxy, also a deep one in the place of req.session', async () => {
    const assigned = []
    const watch = (target) =>
      new Proxy(target, {
        get: (object, key) => (key === 'cart' ? watch(object[key]) : object[key]),
        set: (object, key, value) => assigned.push(key) && Reflect.set(object, key, value),
      })
    const { browser } = await start(middleware(), {
      '/watch': async (req) => {
        req.session = watch(req.session)
        req.session.cart = {}
        req.session.cart.pears = 2
        await call(req.session, 'save')
      },
    })
    await browser.get('/watch')
    expect(assigned).toEqual(['cart', 'pears'])
    expect(await dataOf(browser)).toEqual({ cart: { pears: 2 } })
  })

  test('lets a logout unset req.sessionID', async () => {
    const { browser } = await start(middleware(), {
      '/out': (req) => call(req.session, 'destroy').then(() => (req.sessionID = null)),
    })
    await browser.get('/set?a=1')
    expect((await browser.get('/out')).status).toBe(200)
    expect(await dataOf(browser)).toEqual({})
  })

  test('shows the session in a copy of the request', async () => {
    const { browser } = await start(middleware(), {
      '/copy': ({ ...copy }) => [copy.sessionID, copy.session.id, typeof copy.sessionStore],
    })
    const { id, result } = await bodyOf(browser, '/copy')
    expect(result).toEqual([id, id, 'object'])
  })

  test('answers while the timers are faked', async () => {
    const { browser } = await start(middleware(), {
      '/get': (req) => call(req.sessionStore, 'get', req.sessionID).then(({ a }) => a),
    })
    // As in Jest, only the app's globals are faked, and Node's own modules are not.
    for (const name of ['setImmediate', 'setTimeout', 'queueMicrotask'])
      vi.spyOn(globalThis, name).mockImplementation(() => 1)
    for (const path of ['/login?user=ann', '/set?a=1', '/save']) await browser.get(path)
    expect((await bodyOf(browser, '/get')).result).toBe('1')
  })
})

test('MemoryStore can be extended with a function and with a class', async () => {
  function Old() {
    session.MemoryStore.call(this)
  }
  inherits(Old, session.MemoryStore)
  for (const store of [new Old(), new (class extends session.MemoryStore {})()]) {
    const { browser } = await start(session({ ...quiet, store }))
    await browser.get('/set?a=1')
    expect(await dataOf(browser)).toEqual({ a: '1' })
    expect(await call(store, 'length')).toBe(1)
  }
})

test("takes a cookie of express-session's class, as its stores' load gives", async () => {
  const store = new session.MemoryStore()
  const { browser } = await start(session({ ...quiet, store }), {
    '/swap': ({ session }) => {
      Object.assign(session, { a: 1, cookie: new expressSession.Cookie({ maxAge: 60_000 }) })
    },
  })
  const { cookie } = await call(store, 'get', (await bodyOf(browser, '/swap')).id)
  expect(Object.keys(cookie)).toEqual(['originalMaxAge', 'expires', 'httpOnly', 'path'])
})
