import { once } from 'node:events'
import { getRequestListener, serve as serveHono, upgradeWebSocket } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { memoryStore } from '@sess/store-memory'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { Browser, secret, serve } from '../../../tests/support/http.ts'
import { createSessions, session } from './index.ts'

describe.for(['hono4', 'hono'])('with the package %s', async (name) => {
  const load = (path = '') => import(/* @vite-ignore */ `${name}${path}`)
  const { Hono } = await load()
  const { cors } = await load('/cors')
  const { HTTPException } = await load('/http-exception')
  const { setCookie, deleteCookie } = await load('/cookie')
  const streaming = await load('/streaming')

  const count = (c) => {
    c.var.session.n = (c.var.session.n ?? 0) + 1
    return c.var.session.n
  }
  const appWith = (setup, app = new Hono()) =>
    app
      .use(session(setup))
      .get('/data', (c) => c.json(c.get('session')))
      .get('/count', (c) => c.text(String(count(c))))
  /** As `serve` of @hono/node-server does it, with its own `Response` in place of Node's. */
  const visit = async (app) => new Browser(await serve(getRequestListener(app.fetch)))
  const dataOf = async (browser) => JSON.parse((await browser.get('/data')).text)
  const silenceErrors = () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    return log
  }

  test('c.get and c.var are current after regenerate, and other variables stay', async () => {
    const app = appWith({ secret }).get('/login', async (c) => {
      const { id } = c.var.session
      c.set('other', 1)
      await c.get('session').regenerate()
      const current = c.get('session')
      return c.json([current.id !== id, current === c.var.session, { ...current }, c.var.other])
    })
    const browser = await visit(app)
    await browser.get('/count')
    expect(JSON.parse((await browser.get('/login')).text)).toEqual([true, true, {}, 1])
  })

  test("an HTTPException and Hono's cookie helpers keep the session's cookie", async () => {
    const app = appWith({ secret }).get('/refuse', (c) => {
      count(c)
      setCookie(c, 'theme', 'dark')
      deleteCookie(c, 'old')
      throw new HTTPException(403)
    })
    const { status, headers } = await app.request('/refuse')
    const names = headers.getSetCookie().map((line) => line.split('=')[0])
    expect([status, names]).toEqual([403, ['theme', 'old', 'sid']])
  })

  test("a raw Response keeps the session's cookie when earlier middleware has set one", async () => {
    const earlier = new Hono().use(cors()).use((c, next) => {
      setCookie(c, 'theme', 'dark')
      return next()
    })
    const app = appWith({ secret }, earlier).get('/raw', (c) => new Response(String(count(c))))
    const browser = await visit(app)
    expect((await browser.get('/raw')).headers['access-control-allow-origin']).toBe('*')
    expect([...browser.jar.keys()]).toEqual(['theme', 'sid'])
    expect(await dataOf(browser)).toEqual({ n: 1 })
  })

  test("Node's upgradeWebSocket sends a new session's cookie", async () => {
    const greet = upgradeWebSocket((c) => {
      const greeting = String(count(c))
      return { onOpen: (_, socket) => socket.send(greeting) }
    })
    const { fetch } = appWith({ secret }, new Hono().use(cors())).get('/socket', greet)
    const websocket = { server: new WebSocketServer({ noServer: true }) }
    const server = serveHono({ fetch, websocket, hostname: '127.0.0.1', port: 0 })
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    const browser = new Browser(`http://127.0.0.1:${server.address().port}`)
    const socket = new WebSocket(`${browser.origin}/socket`)
    const [[response], [greeting]] = await Promise.all([
      once(socket, 'upgrade'),
      once(socket, 'message'),
    ])
    socket.terminate()
    browser.jar.set(...response.headers['set-cookie'][0].split(';')[0].split('='))
    expect([String(greeting), await dataOf(browser)]).toEqual(['1', { n: 1 }])
  })

  test.for(['get', 'replace'])(
    'with no onError, a failing store.%s is a logged 503',
    async (call) => {
      const [log, store] = [silenceErrors(), memoryStore()]
      const browser = await visit(appWith({ secret, store }, new Hono().use(cors())))
      await browser.get('/count')
      vi.spyOn(store, call).mockRejectedValue(new Error('down'))
      const { status, headers } = await browser.get('/count')
      expect([status, headers['access-control-allow-origin']]).toEqual([503, '*'])
      expect(log.mock.calls).toEqual([[expect.objectContaining({ code: 'SESS_STORE_FAILED' })]])
    },
  )

  test('the error for a failed commit has the cookie of a login that was stored', async () => {
    silenceErrors()
    const app = appWith({ secret, store: memoryStore() }).get('/login', async (c) => {
      await c.var.session.regenerate({ keep: true })
      c.var.session.bad = () => {}
      return c.redirect('/home')
    })
    const browser = await visit(app)
    await browser.get('/count')
    const { status, headers } = await browser.get('/login')
    expect([status, headers.location]).toEqual([500, undefined])
    expect(await dataOf(browser)).toEqual({ n: 1 })
  })

  test('a sub-app may mount the same manager, and no other', async () => {
    const sessions = createSessions({ secret })
    const app = appWith(sessions)
      .route('/same', appWith(sessions))
      .route('/other', appWith({ secret }))
      .onError((error, c) => c.text(error.code, 500))
    const browser = await visit(app)
    await browser.get('/count')
    expect((await browser.get('/same/count')).text).toBe('2')
    expect((await browser.get('/other/count')).text).toBe('SESS_ALREADY_MOUNTED')
  })

  test.for(['stream', 'streamText', 'streamSSE'])('%s stores before its end', async (helper) => {
    const begun = Promise.withResolvers()
    const app = appWith({ secret, store: memoryStore() }).get('/stream', (c) =>
      streaming[helper](c, async (stream) => {
        await stream.write('first ')
        await begun.promise
        await stream.write(String(count(c)))
      }),
    )
    const browser = await visit(app)
    await browser.get('/count')
    const response = await fetch(`${browser.origin}/stream`, {
      headers: { cookie: browser.cookie },
    })
    begun.resolve()
    expect(await response.text()).toBe('first 2')
    expect(await dataOf(browser)).toEqual({ n: 2 })
  })

  test('a whole body keeps its length and type, and is never made a stream', async () => {
    const browser = await visit(appWith({ secret }))
    const streamOf = vi.spyOn(ReadableStream.prototype, 'getReader')
    onTestFinished(() => streamOf.mockRestore())
    expect((await browser.get('/count')).headers).toMatchObject({
      'content-length': '1',
      'content-type': 'text/plain; charset=UTF-8',
    })
    expect(streamOf).not.toHaveBeenCalled()
  })

  test("a handler that answers on Node's own response has its changes stored", async () => {
    const log = silenceErrors()
    const app = appWith({ secret, store: memoryStore() }).get('/raw', (c) => {
      c.env.outgoing.end(String(count(c)))
      return RESPONSE_ALREADY_SENT
    })
    const browser = await visit(app)
    await browser.get('/count')
    expect((await browser.get('/raw')).text).toBe('2')
    expect(await dataOf(browser)).toEqual({ n: 2 })
    expect(log).not.toHaveBeenCalled()
  })

  test('a handler that forgets to answer is still an error', async () => {
    const app = appWith({ secret }).get('/nothing', () => {})
    app.onError((error, c) => c.text(error.message, 500))
    expect(await (await app.request('/nothing')).text()).toContain('not finalized')
  })

  test('a function of the context is called until it succeeds, and then never again', async () => {
    const setup = vi.fn((c) => ({ secret: c.env.SECRET }))
    const app = appWith(setup).onError((error, c) => c.text(error.code, 500))
    const answers = []
    for (const env of [{}, { SECRET: secret }, {}])
      answers.push(await (await app.request('/count', {}, env)).text())
    expect(answers).toEqual(['SESS_INVALID_OPTION', '1', '1'])
    expect(setup).toHaveBeenCalledTimes(2)
  })

  test('ip names the client behind a proxy', async () => {
    const sessions = createSessions({ secret, store: memoryStore(), user: (data) => data.n })
    const app = new Hono().use(session(sessions, { ip: (c) => c.req.header('x-real-ip') }))
    await app
      .get('/', (c) => c.json(count(c)))
      .request('/', { headers: { 'x-real-ip': '192.0.2.1' } })
    expect(await sessions.listByUser(1)).toMatchObject([{ ip: '192.0.2.1' }])
  })

  test.for([
    ['without being called', session],
    ['not async', session(async () => ({ secret }))],
  ])('a wrong mount says "%s"', async ([words, middleware]) => {
    const app = new Hono().use(middleware).onError((error, c) => c.text(error.message, 500))
    expect(await (await app.request('/')).text()).toContain(words)
  })
})
