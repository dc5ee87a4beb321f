import { createSessions } from '@sess/node'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Browser, secret } from '../support/http.ts'
import { remoteStore } from '../support/stores.ts'
import { modes } from './modes.ts'
import { expressApp, fastifyApp, koaApp } from './passport-apps.ts'

const libraries = [
  { name: 'passport', start: expressApp, user: (data) => data.passport?.user, logoutKeeps: true },
  { name: 'koa-passport', start: koaApp, user: (data) => data.passport?.user, logoutKeeps: true },
  // Its logout takes no options.
  { name: '@fastify/passport', start: fastifyApp, user: (data) => data.passport },
]

const DAY = 24 * 60 * 60 * 1000

const login = (name = 'one') => `/login?username=${name}&password=right`

async function ask(browser: Browser, path = '/') {
  const { status, text } = await browser.get(path)
  expect(status, text).toBe(200)
  return JSON.parse(text)
}

/** The next request's view, without the ID. */
async function stateAfter(browser: Browser, ...paths: string[]) {
  for (const path of paths) await ask(browser, path)
  const { id: _, ...state } = await ask(browser)
  return state
}

describe.for(libraries)('$name', (library) => {
  describe.for(modes)('$name', (mode) => {
    describe.for([false, true])('user option: %s', (hasUser) => {
      async function start(options = {}) {
        const sessions = createSessions({
          ...mode.options(),
          ...options,
          user: hasUser ? library.user : undefined,
        })
        return { sessions, browser: new Browser(await library.start(sessions)) }
      }

      test('a visitor gets no cookie', async () => {
        const { browser } = await start()
        expect((await browser.get('/')).cookies).toEqual([])
      })

      test('a login lasts, and later requests write nothing', async () => {
        const { browser } = await start()
        expect(await stateAfter(browser, login())).toEqual({ user: 'one' })
        expect((await browser.get('/')).cookies).toEqual([])
      })

      test('a wrong password leaves only its message', async () => {
        const { browser } = await start()
        expect((await browser.get('/login?username=one&password=wrong')).status).toBe(401)
        expect(await stateAfter(browser)).toEqual({ messages: ['Wrong password.'] })
      })

      test('a login changes the ID and starts empty', async () => {
        const { browser } = await start()
        const { id } = await ask(browser, '/?note=kept')
        const before = browser.copy()
        expect(await stateAfter(browser, login())).toEqual({ user: 'one' })
        expect((await ask(browser)).id).not.toBe(id)
        expect((await ask(before)).user).toBeUndefined()
      })

      test('keepSessionInfo carries data through a login', async () => {
        const { browser } = await start()
        const { id } = await ask(browser, '/?note=kept')
        expect(await stateAfter(browser, `${login()}&keep`)).toEqual({ user: 'one', note: 'kept' })
        expect((await ask(browser)).id).not.toBe(id)
      })

      test('signing in again changes the ID', async () => {
        const { browser } = await start()
        const { id } = await ask(browser, `${login()}&note=kept`)
        expect(await stateAfter(browser, `${login()}&keep`)).toEqual({ user: 'one', note: 'kept' })
        expect((await ask(browser)).id).not.toBe(id)
      })

      test("a second user gets none of the first one's data", async () => {
        const { browser } = await start()
        const state = await stateAfter(browser, login(), '/?note=private', login('two'))
        expect(state).toEqual({ user: 'two' })
      })

      test('both clicks of a double-clicked login work', async () => {
        const { browser } = await start()
        await ask(browser, '/?note=kept')
        for (const click of [browser.copy(), browser.copy()]) {
          expect((await stateAfter(click, `${login()}&keep`)).user).toBe('one')
        }
      })

      test('a logout empties the session, and a second click is no error', async () => {
        const { browser } = await start()
        await ask(browser, `${login()}&note=private`)
        const before = browser.copy()
        expect(await stateAfter(browser, '/logout')).toEqual({})
        expect(browser.jar.size).toBe(0)
        expect((await ask(before)).user).toBe(mode.final ? undefined : 'one')
        expect(await stateAfter(before, '/logout', '/logout')).toEqual({})
      })

      test('a login straight after a logout works', async () => {
        const { browser } = await start()
        expect(await stateAfter(browser, login(), '/logout', login())).toEqual({ user: 'one' })
      })

      if (library.logoutKeeps) {
        test('keepSessionInfo carries data through a logout', async () => {
          const { browser } = await start()
          const state = await stateAfter(browser, login(), '/?note=kept', '/logout?keep')
          expect(state).toEqual({ note: 'kept' })
        })
      }

      if (hasUser) {
        test('a login starts a new absolute timeout', async () => {
          const { browser } = await start({ idleTimeout: '30d' })
          await ask(browser, '/?note=kept')
          vi.setSystemTime(Date.now() + 29 * DAY)
          onTestFinished(() => void vi.useRealTimers())
          await ask(browser, `${login()}&keep`)
          vi.setSystemTime(Date.now() + 2 * DAY)
          expect(await stateAfter(browser)).toEqual({ user: 'one', note: 'kept' })
        })
      }

      if (hasUser && mode.final) {
        test('revokeUser signs the user out', async () => {
          const { browser, sessions } = await start()
          await ask(browser, `${login()}&note=private`)
          await sessions.revokeUser('one')
          expect(await stateAfter(browser)).toEqual({})
        })
      }
    })
  })
})

test("a logout ends the session although the route answers before passport's callback", async () => {
  const calledBack = Promise.withResolvers()
  const browser = new Browser(
    await expressApp({ secret, store: remoteStore() }, calledBack.resolve),
  )
  expect(await stateAfter(browser, login(), '/?note=mine')).toEqual({ user: 'one', note: 'mine' })
  const thief = browser.copy()
  expect((await browser.get('/hasty-logout')).status).toBe(302)
  expect(await calledBack.promise).toBeUndefined()
  expect([await stateAfter(browser), await stateAfter(thief)]).toEqual([{}, {}])
})
