import { join } from 'node:path'
import { memoryStore } from '@sess/store-memory'
import { sqliteStore } from '@sess/store-sqlite'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bodyOf, call, dataOf, quiet, start } from '../test/apps.ts'
import { eachConnectStore, tempFolder } from '../test/stores.ts'
import session from './index.ts'

afterEach(() => vi.useRealTimers())

const patient = { ...quiet, storeTimeout: '30s' }
const EAGER = { resave: true, rolling: true, saveUninitialized: true, cookie: { maxAge: 600_000 } }

/** `stores()` gives two handles on one empty store, for two servers. */
function races(stores) {
  describe.each([
    ['lazy', {}],
    ['eager', EAGER],
  ])('with %s options', (_, options) => {
    async function servers() {
      const [one, two] = await Promise.all(
        stores().map((store) => start(session({ ...patient, ...options, store }))),
      )
      await one.browser.get('/set?user=ann')
      return { one, two, browser: one.browser, other: one.browser.copy(two.url) }
    }

    test('50 parallel writes are all kept, with readers in between', async () => {
      const { one, two, browser, other } = await servers()
      const paths = (from) => Array.from({ length: 25 }, (_, i) => `/set?key${from + i}=1`)
      const held = [
        await one.gate.hold(browser, [...paths(0), '/read']),
        await two.gate.hold(other, [...paths(25), '/read']),
      ]
      await Promise.all(held.map((finish) => finish()))
      expect(Object.keys(await dataOf(browser))).toHaveLength(51)
    })

    test('slow requests cannot undo a logout', async () => {
      const { one, browser, other } = await servers()
      const finish = await one.gate.hold(browser.copy(), ['/set?a=1', '/read', '/save'])
      await other.get('/destroy')
      const late = await finish()
      expect(late.map(({ status }) => status)).toEqual([200, 200, 401])
      expect(late.flatMap(({ cookies }) => cookies)).toEqual([])
      expect(await dataOf(browser)).toEqual({})
    })

    test('stragglers cannot undo a login', async () => {
      const { one, browser, other } = await servers()
      const finish = await one.gate.hold(browser.copy(), ['/set?a=1', '/read'])
      await other.get('/login?user=bob')
      const late = [...(await finish()), await browser.get('/set?a=1'), await browser.get('/save')]
      expect(late.flatMap(({ cookies }) => cookies)).toEqual([])
      expect(late.map(({ status }) => status)).toEqual([200, 200, 200, 200])
      expect(await dataOf(browser)).toEqual({})
      expect(await dataOf(other)).toEqual({ user: 'bob' })
      expect(await dataOf(browser, '/login?user=bob')).toEqual({ user: 'bob' })
      expect(await dataOf(browser)).toEqual({ user: 'bob' })
    })
  })
}

eachConnectStore((backend) =>
  races(() => {
    const store = backend()(session)
    return [store, store]
  }),
)

describe('two connections to one of our stores', () => {
  const folder = tempFolder()
  let count = 0
  races(() => {
    const path = join(folder, `${count++}.db`)
    const stores = [sqliteStore({ path }), sqliteStore({ path })]
    onTestFinished(() => Promise.all(stores.map((store) => store.close())))
    return stores
  })
})

describe('on one of our stores', () => {
  test('no key is an ID, and req.sessionStore still reaches sessions by ID', async () => {
    const store = memoryStore()
    const { browser } = await start(session({ ...quiet, store }), {
      '/edit': async ({ sessionStore, sessionID }) => {
        const loaded = await call(sessionStore, 'load', sessionID)
        await call(Object.assign(loaded, { b: loaded.a }), 'save')
      },
      '/kick': ({ sessionStore, sessionID }) => call(sessionStore, 'destroy', sessionID),
    })
    const { id } = await bodyOf(browser, '/set?a=1')
    const keys = [...store.index.scan()].flat()
    expect(keys).toHaveLength(1)
    expect(keys[0]).not.toContain(id)
    await browser.get('/edit')
    expect(await dataOf(browser)).toEqual({ a: '1', b: '1' })
    await browser.get('/kick')
    expect(await dataOf(browser)).toEqual({})
  })

  test.each(['get', 'set', 'touch', 'destroy'])('req.sessionStore.%s times out', async (method) => {
    const store = { ...memoryStore() }
    const onEvent = vi.fn()
    const { browser } = await start(session({ ...quiet, store, storeTimeout: '50ms', onEvent }), {
      '/frozen': ({ sessionStore, sessionID, session }) => {
        store.get = () => new Promise(() => {})
        const args = method === 'set' || method === 'touch' ? [session] : []
        return call(sessionStore, method, sessionID, ...args)
      },
    })
    expect(await bodyOf(browser, '/frozen')).toEqual({ code: 'SESS_STORE_TIMEOUT' })
    expect(onEvent).toHaveBeenCalledWith(expect.objectContaining({ type: 'store-error' }))
  })

  test('an unchanged session costs one read, and no cookie costs none', async () => {
    const calls = []
    const onEvent = ({ operation }) => operation && calls.push(operation)
    const options = { ...quiet, store: memoryStore(), cookie: { maxAge: 3_600_000 }, onEvent }
    const { browser } = await start(session(options))
    for (const path of ['/read', '/set?a=1', '/read']) await browser.get(path)
    expect(calls).toEqual(['create', 'get'])
  })

  test("a session lasts for its own cookie's lifetime after its last use", async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const middleware = session({ ...quiet, store: memoryStore(), cookie: { maxAge: 60_000 } })
    const { browser } = await start(middleware, {
      '/remember': (req) => void Object.assign(req.session.cookie, { maxAge: 600_000 }),
    })
    const after = (milliseconds) => dataOf(vi.advanceTimersByTime(milliseconds) && browser)
    await browser.get('/set?a=1')
    expect([await after(50_000), await after(50_000)]).toEqual([{ a: '1' }, { a: '1' }])
    await browser.get('/remember')
    expect([await after(599_000), await after(600_000)]).toEqual([{ a: '1' }, {}])
  })
})

describe('faults', () => {
  async function signedIn(options = {}, routes = {}) {
    const store = new session.MemoryStore()
    const events = []
    const onEvent = ({ type }) => events.push(type)
    const { browser } = await start(session({ ...quiet, store, onEvent, ...options }), routes)
    const { id } = await bodyOf(browser, '/set?user=ann')
    return { store, browser, id, events }
  }

  test.each(['get', 'set', 'destroy'])('a failing %s is a 503, and no sign-out', async (method) => {
    const { store, browser } = await signedIn({ rolling: true })
    store.emit('disconnect')
    vi.spyOn(store, method).mockImplementationOnce((...args) => args.at(-1)(new Error('down')))
    const response = await browser.get(method === 'destroy' ? '/regenerate' : '/set?a=1')
    expect(response).toMatchObject({ status: 503, cookies: [] })
    expect(await dataOf(browser)).toEqual({ user: 'ann' })
  })

  test.each([false, true])(
    'an unchanged request outlives its upkeep, resave: %s',
    async (resave) => {
      const { store, browser, events } = await signedIn({ resave })
      for (const method of ['set', 'touch'])
        vi.spyOn(store, method).mockImplementation((...args) => args.at(-1)(new Error('down')))
      expect(await dataOf(browser)).toEqual({ user: 'ann' })
      expect(events).toContain('store-error')
    },
  )

  test('a read that never answers is a 503, and holds up no later write', async () => {
    const { store, browser } = await signedIn({ storeTimeout: '500ms' })
    const get = store.get.bind(store)
    vi.spyOn(store, 'get')
      .mockImplementationOnce(get)
      .mockImplementationOnce(() => {})
    expect((await browser.get('/set?a=1')).status).toBe(503)
    await browser.get('/set?b=1')
    expect(await dataOf(browser)).toEqual({ user: 'ann', b: '1' })
  })

  test('a write that lands after its timeout cannot follow a logout', async () => {
    const { store, browser } = await signedIn({ storeTimeout: '500ms' })
    const set = store.set.bind(store)
    const late = vi.spyOn(store, 'set').mockImplementationOnce(() => {})
    expect((await browser.get('/set?a=1')).status).toBe(503)
    expect((await browser.get('/destroy')).status).toBe(503)
    set(...late.mock.calls[0])
    expect((await browser.get('/destroy')).status).toBe(200)
    expect(await dataOf(browser)).toEqual({})
  })

  test('a damaged record is no session, and an event', async () => {
    const { store, browser, id, events } = await signedIn()
    store.sessions[id] = '{"cookie":'
    expect(await dataOf(browser)).toEqual({})
    expect(events).toContain('unreadable')
  })

  test('a record that the store serves is alive, although its cookie has expired', async () => {
    const { store, browser } = await signedIn()
    const cookie = { originalMaxAge: 60_000, expires: '2020-01-01T00:00:00.000Z' }
    vi.spyOn(store, 'get').mockImplementation((_, done) => done(null, { cookie, user: 'bob' }))
    expect(await dataOf(browser)).toEqual({ user: 'bob' })
  })

  test.each([
    ['SESS_UNSERIALIZABLE', (req) => Object.assign(req.session, { self: req.session })],
    ['SESS_TOO_LARGE', (req) => Object.assign(req.session, { big: 'x'.repeat(2 ** 20) })],
    ['SESS_INVALID_ARGUMENT', (req) => Object.assign(req.session.cookie, { path: '/;\r\nx' })],
    ['SESS_UNSUPPORTED', (req) => Object.assign(req, { sessionID: 'chosen' })],
  ])('%s reaches the error handler, and the session is intact', async (code, act) => {
    const routes = { '/bad': (req, res) => void res.send(act(req) && 'fine') }
    const { browser } = await signedIn({ rolling: true }, routes)
    expect(await browser.get('/bad')).toMatchObject({ status: 500, text: `{"code":"${code}"}` })
    expect(await dataOf(browser)).toEqual({ user: 'ann' })
  })

  test('what is assigned to the old object after regenerate is not lost', async () => {
    const { browser } = await signedIn(undefined, {
      '/switch': async ({ session }) => {
        await call(session, 'regenerate')
        session.user = 'bob'
      },
    })
    await browser.get('/switch')
    expect(await dataOf(browser)).toEqual({ user: 'bob' })
  })

  test('regenerate fails once the headers have left, and the session lives on', async () => {
    const { browser } = await signedIn(undefined, {
      '/late': async (req, res) => {
        await new Promise((written) => res.write('', written))
        res.end(await call(req.session, 'regenerate').catch(({ code }) => code))
      },
    })
    expect((await browser.get('/late')).text).toBe('SESS_HEADERS_SENT')
    expect(await dataOf(browser)).toEqual({ user: 'ann' })
  })

  test('saving a destroyed session fails', async () => {
    const { browser } = await signedIn(undefined, {
      '/undo': ({ session }) => call(session, 'destroy').then(() => call(session, 'save')),
    })
    expect((await browser.get('/undo')).status).toBe(401)
    expect(await dataOf(browser)).toEqual({})
  })
})
