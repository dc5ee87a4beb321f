import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useChromium } from '../support/chromium.ts'
import { Browser, send } from '../support/http.ts'
import { lacks } from '../support/programs.ts'

const CART = { items: ['tea'], at: new Date(5), tags: new Set(['gift']), by: new Map([['a', {}]]) }

/** What pages, actions and the proxy do, on a built site. */
export function describeAppRouter(site) {
  const open = () => new Browser(site.url)

  /** Runs `action` in a route handler or in a page, and gives its result or its error. */
  async function inside(place, browser, action, headers?) {
    let outcome: unknown
    globalThis[place === 'route' ? 'inRoute' : 'inRender'] = async (tools) => {
      outcome = await (async () => action(tools))().catch((error) => error)
      return outcome instanceof Response ? outcome : new Response()
    }
    const response = await browser.get(`/${place}`, headers)
    return { ...response, outcome }
  }
  const write = (browser, data, manager = 'sessions') =>
    inside('route', browser, (tools) =>
      tools.withSession(tools[manager], ({ session }) => void Object.assign(session, data)),
    )
  const inPage = async (browser, action) =>
    (await inside('render', browser, async (t) => action(await t.getSession(t.sessions), t)))
      .outcome

  function advanceClock(milliseconds) {
    const now = Date.now
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + milliseconds)
    onTestFinished(() => clock.mockRestore())
  }
  const renewals = ({ cookies }) => cookies.filter((line) => line.startsWith('renewing='))

  test('a route handler, a page and the proxy share the memory store', async () => {
    const browser = open()
    expect((await browser.get('/members')).status).toBe(302)
    await write(browser, { user: 'ann', n: 7 })
    expect((await browser.get('/')).text).toContain('stored: 7')
    expect((await browser.get('/members')).text).toContain('Members only')
  })

  test('a render loads the session once', async () => {
    const browser = open()
    await write(browser, { n: 1 })
    globalThis.events = []
    await browser.get('/')
    expect(globalThis.events.filter(({ type }) => type === 'store-call')).toHaveLength(1)
  })

  test('every write in a page throws, and names withSession', async () => {
    const browser = open()
    await write(browser, { cart: CART })
    const writes = [
      (s) => Object.assign(s, { n: 1 }),
      (s) => delete s.cart,
      (s) => Object.assign(s.cart, { more: 1 }),
      (s) => s.cart.items.push('milk'),
      (s) => s.cart.at.setFullYear(2000),
      (s) => s.cart.tags.add('red'),
      (s) => Object.assign(s.cart.by.get('a'), { n: 1 }),
      (s) => s.get('cart').items.pop(),
      (s) => ({ ...s }).cart.items.pop(),
      (s) => Object.assign(s.cookie, { maxAge: 1000 }),
      (s) => s.destroy(),
      (s) => s.update(() => {}),
      (s, { flash }) => flash(s, 'info', 'Saved.'),
      (s, { takeFlash }) => takeFlash(s),
      (_, { withSession, sessions }) => withSession(sessions, () => {}),
    ]
    for (const change of writes) {
      expect(await inPage(browser, change), String(change)).toMatchObject({
        code: 'SESS_UNSUPPORTED',
        message: expect.stringContaining('withSession()'),
      })
    }
    expect(await inPage(browser, (session) => ({ ...session }))).toEqual({ cart: CART })
  })

  test("a page's CSRF token and handle hold in a route handler", async () => {
    const browser = open()
    await write(browser, { n: 1 })
    const [token, handle] = await inPage(browser, (s, t) => [t.csrfToken(s), t.sessionHandle(s)])
    const { outcome } = await inside('route', browser, (t) =>
      t.withSession(t.sessions, ({ session: s }) => [t.verifyCsrf(s, token), t.sessionHandle(s)]),
    )
    expect(outcome).toEqual([true, handle])
  })

  test('later calls in one route handler see a login, and then a logout', async () => {
    const { outcome } = await inside('route', open(), async (tools) => {
      const { withSession, getSession, sessions } = tools
      await withSession(sessions, ({ session }) => session.set('user', 'ann'))
      const between = (await getSession(sessions)).user
      await withSession(sessions, ({ session }) => session.destroy())
      return [between, (await getSession(sessions)).user]
    })
    expect(outcome).toEqual(['ann', undefined])
  })

  describe.for(['sessions', 'renewing'])('calls on the manager "%s" that overlap', (manager) => {
    /** Runs `calls` for a new visitor, and gives its result and the next request's data. */
    async function outcomeOf(calls) {
      const browser = open()
      const { outcome } = await inside('route', browser, (t) =>
        calls(
          (action) => t.withSession(t[manager], action),
          () => t.getSession(t[manager]),
        ),
      )
      const next = await inside('route', browser, (t) => t.getSession(t[manager]))
      return [outcome, { ...next.outcome }]
    }

    test('side by side keep every change, also after one has failed', async () => {
      const seen = await outcomeOf(async (change) => {
        const results = await Promise.allSettled([
          change(({ session }) => session.set('a', 1)),
          change(() => Promise.reject(new Error('refused'))),
          change(({ session }) => session.set('b', 2)),
        ])
        return results.map(({ status }) => status)
      })
      expect(seen).toEqual([['fulfilled', 'rejected', 'fulfilled'], { a: 1, b: 2 }])
    })

    test('one inside the other share the session', async () => {
      const seen = await outcomeOf((change, read) =>
        change(async (context) => {
          await context.session.regenerate()
          context.session.user = 'ann'
          await change(({ session }) => session.set('greeting', `Hello, ${session.user}`))
          return (await read()).greeting
        }),
      )
      expect(seen).toEqual(['Hello, ann', { user: 'ann', greeting: 'Hello, ann' }])
    })

    test('a call that an earlier one has left behind commits by itself', async () => {
      const seen = await outcomeOf(async (change) => {
        const ended = Promise.withResolvers()
        let later: Promise<void>
        await change(({ session }) => {
          session.a = 1
          later = ended.promise.then(() => change((context) => context.session.set('b', 2)))
        })
        ended.resolve()
        await later
      })
      expect(seen).toEqual([undefined, { a: 1, b: 2 }])
    })
  })

  test('calls on two managers may enclose each other, in either order at once', async () => {
    const browser = open()
    await inside('route', browser, ({ withSession, sessions, renewing }) => {
      const nest = (outer, inner) =>
        withSession(outer, () => withSession(inner, ({ session }) => session.set('n', 5)))
      return Promise.all([nest(sessions, renewing), nest(renewing, sessions)])
    })
    expect((await browser.get('/')).text).toMatch(/stored: 5.*in cookie: 5/)
  })

  test("a route's two cookies of one name both arrive beside the session's", async () => {
    const theirs = ['token=; Path=/a; Max-Age=0', 'token=; Path=/b; Max-Age=0']
    const { cookies } = await inside('route', open(), ({ withSession, sessions }) =>
      withSession(sessions, ({ session }) => {
        session.n = 1
        return new Response(null, { headers: theirs.map((line) => ['set-cookie', line]) })
      }),
    )
    expect(cookies).toEqual(expect.arrayContaining([...theirs, expect.stringMatching(/^sid=/)]))
  })

  test("redirect() in a route handler carries a new session's cookie", async () => {
    const browser = open()
    globalThis.inRoute = ({ withSession, sessions, redirect }) =>
      withSession(sessions, ({ session }) => {
        session.n = 3
        redirect('/')
      })
    expect((await browser.get('/route')).status).toBe(307)
    expect((await browser.get('/')).text).toContain('stored: 3')
  })

  test('a session in a header needs a Response, and a page can read it', async () => {
    const browser = open()
    const start = (answer) => (tools) =>
      tools.withSession(tools.sessions, ({ session }) => {
        session.n = 4
        return answer
      })
    const none = { 'x-session': 'none' }
    const refused = await inside('route', browser, start('text'), none)
    expect(refused.outcome).toMatchObject({ code: 'SESS_HEADERS_SENT' })
    const token = (await inside('route', browser, start(new Response()), none)).headers['x-session']
    expect((await browser.get('/', { 'x-session': token })).text).toContain('stored: 4')
    expect([...browser.jar.keys()]).toEqual(['theme'])
  })

  test("the proxy renews a cookie beside the app's own, and keeps a static page from caches", async () => {
    const browser = open()
    await write(browser, { n: 1 }, 'renewing')
    expect(renewals(await browser.get('/static'))).toEqual([])
    advanceClock(6 * 60_000)
    const renewed = await browser.get('/static')
    expect(renewed.cookies.map((line) => line.split('=')[0])).toEqual(['renewing', 'theme'])
    expect(renewed.headers['cache-control']).toBe('no-store')
    vi.restoreAllMocks()
    advanceClock(12 * 60_000)
    expect((await browser.get('/')).text).toContain('in cookie: 1')
  })

  test("the proxy overwrites neither a route handler's cookie nor an action's", async () => {
    const browser = open()
    await write(browser, { n: 1 }, 'renewing')
    advanceClock(2 * 60_000)
    const post = { method: 'POST', headers: { cookie: browser.cookie } }
    expect(renewals(await send(`${browser.origin}/static`, post))).toEqual([])
    await write(browser, { n: 2 }, 'renewing')
    expect((await browser.get('/')).text).toContain('in cookie: 2')
  })

  test("the page sees what the app's own proxy has written, and so does the next", async () => {
    const browser = open()
    expect((await browser.get('/?write')).text).toContain('in cookie: 9')
    expect((await browser.get('/')).text).toContain('in cookie: 9')
  })

  describe.for([
    ['passes on', 200, ({ NextResponse }) => NextResponse.next()],
    ['rewrites', 200, (t) => t.NextResponse.rewrite(new URL('/members', t.request.url))],
    ['redirects', 307, (t) => t.NextResponse.redirect(new URL('/', t.request.url))],
  ])("the app's own proxy writes a session and %s", ([, status, answer]) => {
    async function visitStaticPage(browser) {
      globalThis.inProxy = async (tools) => {
        await tools.withSession(tools.sessions, ({ session }) => session.set('n', 6))
        const response = answer(tools)
        response.cookies.set('locale', 'fi', { httpOnly: true })
        response.headers.set('cdn-cache-control', 'max-age=600')
        return response
      }
      const response = await browser.get('/static?own')
      expect(response.status).toBe(status)
      return response
    }

    test("its cookie, the app's and a renewed one all arrive", async () => {
      const browser = open()
      await write(browser, { n: 1 }, 'renewing')
      advanceClock(6 * 60_000)
      const { cookies } = await visitStaticPage(browser)
      expect(cookies.map((line) => line.split('=')[0]).sort()).toEqual([
        'locale',
        'renewing',
        'sid',
      ])
      expect(cookies).toContain('locale=fi; Path=/; HttpOnly')
      expect((await browser.get('/')).text).toMatch(/stored: 6.*in cookie: 1/)
    })

    test('no cache may keep the cookie', async () => {
      expect((await visitStaticPage(open())).headers).toMatchObject({
        'cache-control': 'no-store',
        'cdn-cache-control': 'no-store',
      })
    })
  })

  test("a logout in the app's own proxy prevails over a renewal", async () => {
    const browser = open()
    await write(browser, { n: 1 }, 'renewing')
    advanceClock(6 * 60_000)
    globalThis.inProxy = (t) => t.withSession(t.renewing, ({ session }) => session.destroy())
    expect((await browser.get('/?own')).text).toContain('in cookie: 0')
    expect(browser.jar.has('renewing')).toBe(false)
  })

  test('in an outage the proxy lets a page pass, and getSession rejects', async () => {
    const browser = open()
    await write(browser, { n: 1 })
    // The usual proxy would have set a theme.
    expect(await browser.get('/static?outage')).toMatchObject({ status: 200, cookies: [] })
    const { outcome } = await inside('render', browser, (t) => t.getSession(t.unreachable))
    expect(outcome).toMatchObject({ name: 'SessionError', status: 503 })
  })

  describe.skipIf(lacks('chromium'))('in Chromium', () => {
    const visit = useChromium()

    test.for([true, false])('the page shows what an action did (JavaScript: %s)', async (on) => {
      const page = await visit(site.url, { javaScriptEnabled: on })
      for (const [name, text] of [
        ['countTwice', 'stored: 2'],
        ['count', 'stored: 3'],
        ['countAndRedirect', 'stored: 4'],
        ['countInCookie', 'in cookie: 1'],
        ['countInCookie', 'in cookie: 2'],
      ]) {
        await page.waitForLoadState('networkidle')
        await page.getByRole('button', { name, exact: true }).click()
        await page.getByText(text).waitFor()
      }
      expect(page.url()).toContain('?redirected')
    })

    test('a client component takes values from the session', async () => {
      const browser = open()
      await write(browser, { cart: CART })
      const page = await visit(browser.origin, { extraHTTPHeaders: { cookie: browser.cookie } })
      await page.waitForLoadState('networkidle')
      expect(await page.textContent('body')).toContain('cart: tea 5 gift')
    })
  })
}
