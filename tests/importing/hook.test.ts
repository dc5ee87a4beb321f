import { createSessions, importedSessions, SessionError } from '@sess/express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { FRAMEWORKS } from '../bindings/frameworks.ts'
import { Browser, secret, serve } from '../support/http.ts'
import { remoteStore } from '../support/stores.ts'
import { dataOf, serveNewApp } from './new-app.ts'

const ADA = { userId: 'ada', theme: 'dark' }
const DAY = 86_400_000

const BACKENDS = {
  'a store': () => ({ store: remoteStore() }),
  revocations: () => ({ revocations: remoteStore() }),
  'cookies alone': () => ({}),
}

function readOld({ old, 'old.sig': signature }) {
  if (signature !== `signed:${old}`) throw new Error('Bad signature')
  return { ...ADA, userId: old }
}

describe.each(Object.keys(BACKENDS))('importedSessions with %s', (backend) => {
  const hasStore = backend === 'a store'
  const endsCopies = backend !== 'cookies alone'

  async function arrive(imported = {}, options = {}) {
    const events = []
    const sessions = createSessions({
      secret,
      user: (data) => data.userId,
      onEvent: (event) => events.push(event),
      upgradeFrom: importedSessions({ cookies: ['old', 'old.sig'], read: readOld, ...imported }),
      ...BACKENDS[backend](),
      ...options,
    })
    const browser = new Browser(await serveNewApp(sessions))
    browser.jar.set('old', 'ada').set('old.sig', 'signed:ada')
    return { browser, sessions, eventsOf: (type) => events.filter((event) => event.type === type) }
  }

  test('clears the old cookies as it sets ours, and reads them only once', async () => {
    const read = vi.fn(readOld)
    const { browser } = await arrive({ read })
    browser.jar.set('other', '1')
    expect(await dataOf(browser)).toEqual(ADA)
    expect([...browser.jar.keys()]).toEqual(['other', 'sid'])
    expect(await dataOf(browser)).toEqual(ADA)
    expect(read.mock.calls).toEqual([[{ old: 'ada', 'old.sig': 'signed:ada' }]])
  })

  test('clears them by their own path and domain', async () => {
    const { browser } = await arrive({ path: '/shop', domain: 'example.com' })
    const cleared = (await browser.get('/')).cookies.filter((line) => line.startsWith('old'))
    const line = expect.stringMatching(/Max-Age=0.*Path=\/shop; Domain=example.com/)
    expect(cleared).toEqual([line, line])
  })

  test('lets our cookie take the old name', async () => {
    const { browser } = await arrive({}, { cookie: { name: 'old' } })
    expect([await dataOf(browser), await dataOf(browser)]).toEqual([ADA, ADA])
    expect([...browser.jar.keys()]).toEqual(['old'])
  })

  test('does not call read for a visitor, or for a client that sends the header', async () => {
    const read = vi.fn(readOld)
    const { browser } = await arrive({ read }, { header: 'X-Session' })
    expect((await browser.get('/', { 'x-session': 'none' })).cookies).toEqual([])
    expect(await dataOf(new Browser(browser.origin))).toEqual({})
    expect(read).not.toHaveBeenCalled()
  })

  test('has parallel first requests agree on one session', async () => {
    const { browser, sessions } = await arrive()
    const tabs = Array.from({ length: 10 }, () => browser.copy())
    const answers = await Promise.all(tabs.map((tab, n) => tab.get(`/?tab${n}=1`)))
    expect(answers.map(({ status }) => status)).toEqual(tabs.map(() => 200))
    expect(new Set(answers.map(({ headers }) => headers['x-id'])).size).toBe(1)
    if (!hasStore) return
    expect(await sessions.listByUser('ada')).toHaveLength(1)
    for (const tab of tabs) expect(Object.keys(await dataOf(tab))).toHaveLength(12)
  })

  test('gives different old cookies different sessions', async () => {
    const { browser } = await arrive()
    const bob = browser.copy()
    bob.jar.set('old', 'bob').set('old.sig', 'signed:bob')
    await browser.get('/logout')
    expect(await dataOf(bob)).toEqual({ ...ADA, userId: 'bob' })
  })

  test.for(['first', 'second'])(
    'clears every cookie at a logout in the %s request',
    async (nth) => {
      const { browser } = await arrive()
      const copy = browser.copy()
      if (nth === 'second') await browser.get('/')
      await browser.get('/logout')
      expect(browser.cookie).toBe('')
      expect(await dataOf(copy)).toEqual(endsCopies ? {} : ADA)
    },
  )

  describe.runIf(endsCopies)('a copy of the old cookie', () => {
    test.for(['"ada"', '%61da', ' ada '])('cannot undo a logout as %s', async (spelling) => {
      const { browser } = await arrive()
      const copy = browser.copy()
      copy.jar.set('old', spelling)
      expect(await dataOf(copy.copy())).toEqual(ADA)
      await browser.get('/logout')
      expect(await dataOf(copy)).toEqual({})
    })

    test('cannot undo revokeUser', async () => {
      const { browser, sessions } = await arrive()
      const copy = browser.copy()
      await browser.get('/')
      await sessions.revokeUser('ada')
      expect([await dataOf(browser), await dataOf(copy)]).toEqual([{}, {}])
    })

    test('cannot undo a change of user', async () => {
      const { browser } = await arrive()
      const copy = browser.copy()
      await browser.get('/?userId=bob')
      expect([await dataOf(browser), await dataOf(copy)]).toEqual([{ userId: 'bob' }, {}])
    })

    test('cannot undo a logout after our own timeouts have passed', async () => {
      vi.useFakeTimers({ toFake: ['Date'] })
      onTestFinished(() => void vi.useRealTimers())
      const { browser } = await arrive({}, { absoluteTimeout: '12h' })
      const copy = browser.copy()
      await browser.get('/')
      await browser.get('/logout')
      vi.setSystemTime(Date.now() + 2 * DAY)
      expect(await dataOf(copy)).toEqual({})
    })

    test('arrives after revokeUser only in a store', async () => {
      const { browser, sessions } = await arrive()
      await sessions.revokeUser('ada')
      expect(await dataOf(browser)).toEqual(hasStore ? ADA : {})
    })
  })

  test.for([[undefined], [null], [{}]])('takes %j for no session', async ([result]) => {
    const { browser, eventsOf } = await arrive({ read: async () => result })
    const { text, cookies } = await browser.get('/')
    expect([text, cookies, eventsOf('bad-cookie')]).toEqual(['{}', [], []])
  })

  test.for([readOld, async (cookies) => readOld(cookies)])(
    'takes a throw for a bad cookie',
    async (read) => {
      const { browser, eventsOf } = await arrive({ read })
      browser.jar.delete('old.sig')
      expect(await dataOf(browser)).toEqual({})
      expect(eventsOf('bad-cookie')).toEqual([
        { type: 'bad-cookie', error: new Error('Bad signature') },
      ])
    },
  )

  test.for([
    ['SESS_STORE_FAILED', () => Promise.reject(new SessionError('SESS_STORE_FAILED', 'Down.'))],
    ['SESS_STORE_TIMEOUT', () => new Promise(() => {})],
  ])('answers %s with a 503, and loses nothing', async ([code, outage]) => {
    const read = vi.fn(readOld).mockImplementationOnce(outage)
    const { browser, eventsOf } = await arrive({ read }, { storeTimeout: '500ms' })
    const { status, text, cookies } = await browser.get('/')
    expect([status, JSON.parse(text), cookies]).toEqual([503, code, []])
    expect([eventsOf('store-error').length, eventsOf('bad-cookie')]).toEqual([1, []])
    expect(await dataOf(browser)).toEqual(ADA)
  })

  test('reports a result that is no object of data', async () => {
    const { browser } = await arrive({ read: () => '{"userId":"ada"}' })
    expect(await dataOf(browser)).toBe('SESS_INVALID_ARGUMENT')
  })
})

test.for(Object.keys(FRAMEWORKS))('%s swaps the old cookies for ours', async (framework) => {
  const upgradeFrom = importedSessions({ cookies: ['old', 'old.sig'], read: readOld })
  const options = { secret, store: remoteStore(), upgradeFrom }
  const handle = async ({ session }) => ({
    status: 200,
    headers: {},
    body: JSON.stringify(session),
  })
  const browser = new Browser(
    await serve(await FRAMEWORKS[framework]({ options, handle, report: console.error })),
  )
  browser.jar.set('old', 'ada').set('old.sig', 'signed:ada')
  expect([await dataOf(browser), await dataOf(browser)]).toEqual([ADA, ADA])
  expect([...browser.jar.keys()]).toEqual(['sid'])
})

test.for([
  [{ cookies: [], read: readOld }, 'cookies'],
  [{ cookies: 'old', read: readOld }, 'cookies'],
  [{ cookies: ['a;b'], read: readOld }, 'cookies'],
  [{ cookies: ['old'] }, 'read'],
  [{ cookies: ['old'], read: readOld, secret }, 'secret'],
])('importedSessions(%j) names the wrong option', ([options, name]) => {
  expect(() => importedSessions(options)).toThrow(`"${name}"`)
})
