import { session as native } from '@sess/express'
import expressSession from 'express-session'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { secret } from '../../../../tests/support/http.ts'
import { bodyOf, call, dataOf, quiet, start } from '../../test/apps.ts'
import session, { connectStore } from '../index.ts'

afterEach(() => vi.useRealTimers())

const patient = { ...quiet, storeTimeout: '30s' }

describe('a burst of requests on one session', () => {
  /** The store calls that the commits of 60 parallel requests make. */
  async function burst(options, pathOf = () => '/read') {
    const store = new session.MemoryStore()
    const { browser, gate } = await start(session({ ...patient, ...options, store }))
    await browser.get('/set?user=ann')
    const finish = await gate.hold(
      browser,
      Array.from({ length: 60 }, (_, i) => pathOf(i)),
    )
    const spies = ['get', 'touch', 'set'].map((method) => vi.spyOn(store, method))
    const responses = await finish()
    expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([200]))
    const [get, touch, set] = spies.map(({ mock }) => mock.calls.length)
    return { calls: { get, touch, set }, responses, browser }
  }

  test('shares one touch, and each request gets its rolling cookie', async () => {
    const { calls, responses } = await burst({ rolling: true, cookie: { maxAge: 600_000 } })
    expect(calls).toEqual({ get: 1, touch: 1, set: 0 })
    expect(responses.flatMap(({ cookies }) => cookies)).toHaveLength(60)
  })

  test('shares one unchanged save', async () => {
    expect((await burst({ resave: true })).calls).toEqual({ get: 1, touch: 0, set: 1 })
    expect((await burst({}, () => '/save')).calls).toEqual({ get: 1, touch: 0, set: 1 })
  })

  test('stores its changes in a few writes', async () => {
    const { calls, browser } = await burst({}, (i) => (i % 2 ? `/set?key${i}=1` : '/read'))
    expect(calls.set).toBeLessThan(5)
    expect(Object.keys(await dataOf(browser))).toHaveLength(31)
  })
})

/** Writes to a primary, and reads from a replica that catches up when it is told to. */
function replicated() {
  const primary = new Map()
  let replica = new Map()
  return Object.assign(new session.Store(), {
    primary,
    get: (id, done) => done(null, JSON.parse(replica.get(id) ?? 'null')),
    set: (id, data, done) => done(null, primary.set(id, JSON.stringify(data))),
    destroy: (id, done) => done(null, primary.delete(id)),
    catchUp: () => (replica = new Map(primary)),
  })
}

describe.each([
  ['the drop-in', (store) => session({ ...patient, store })],
  ['connectStore', (store) => native({ secret, store: connectStore(store), storeTimeout: '30s' })],
])('%s on a store whose reads lag', (_, middleware) => {
  async function signedIn() {
    const store = replicated()
    const app = await start(middleware(store), {
      '/steps': async (req) => {
        if (req.query.login) await call(req.session, 'regenerate')
        for (const key of ['a', 'b']) await call(Object.assign(req.session, { [key]: 1 }), 'save')
        req.session.c = 1
      },
    })
    await app.browser.get('/set?user=ann')
    store.catchUp()
    return { ...app, store }
  }

  test.each([
    ['/steps', { user: 'ann', a: 1, b: 1, c: 1 }],
    ['/steps?login=1', { a: 1, b: 1, c: 1 }],
  ])('keeps each of the saves of %s', async (path, data) => {
    const { browser, store } = await signedIn()
    expect((await browser.get(path)).status).toBe(200)
    store.catchUp()
    expect(await dataOf(browser)).toEqual(data)
  })

  test('keeps parallel writes', async () => {
    const { browser, gate, store } = await signedIn()
    const finish = await gate.hold(browser, ['/set?a=1', '/set?b=1', '/set?c=1'])
    await finish()
    store.catchUp()
    expect(await dataOf(browser)).toEqual({ user: 'ann', a: '1', b: '1', c: '1' })
  })

  test('keeps a write that a slow request has not seen', async () => {
    const { browser, gate, store } = await signedIn()
    const finish = await gate.hold(browser, ['/set?slow=1'])
    await browser.get('/set?quick=1')
    await finish()
    store.catchUp()
    expect(await dataOf(browser)).toEqual({ user: 'ann', quick: '1', slow: '1' })
  })

  test.each(['/destroy', '/login?user=bob'])('lets nothing undo %s', async (path) => {
    const { browser, gate, store } = await signedIn()
    const finish = await gate.hold(browser.copy(), ['/set?a=1'])
    await browser.copy().get(path)
    await finish()
    expect(await dataOf(browser.copy())).toEqual({})
    store.catchUp()
    expect(await dataOf(browser)).toEqual({})
  })

  test('believes a logout elsewhere, of a session that it has just made', async () => {
    const { browser, store } = await signedIn()
    await browser.get('/steps?login=1')
    store.primary.clear()
    store.catchUp()
    expect(await dataOf(browser)).toEqual({})
  })
})

test("another server's return to an earlier version is not taken for lag", async () => {
  const store = new session.MemoryStore()
  const { browser } = await start(session({ ...quiet, store }))
  const other = await start(expressSession({ ...quiet, store }))
  await browser.get('/set?user=ann')
  await browser.get('/set?message=hello')
  await browser.copy(other.url).get('/delete?key=message')
  await browser.get('/set?a=1')
  expect(await dataOf(browser)).toEqual({ user: 'ann', a: '1' })
})

test('a record that is missing for longer than any lag has ended', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const { browser } = await start(session({ ...quiet, store: replicated() }), {
    '/twice': async (req) => {
      await call(req.session, 'save')
      vi.advanceTimersByTime(10_000)
      await call(req.session, 'save')
    },
  })
  expect(await bodyOf(browser, '/twice')).toEqual({ code: 'SESS_ENDED' })
})
