import { once } from 'node:events'
import { connect } from 'node:http2'
import { Readable } from 'node:stream'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import fastifyCookie from '@fastify/cookie'
import fastifyWebsocket from '@fastify/websocket'
import Fastify from 'fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { Browser, secret } from '../../../tests/support/http.ts'
import { remoteStore } from '../../../tests/support/stores.ts'
import { createSessions, session } from './index.ts'

const down = () => Promise.reject(new Error('down'))
const downStore = () => Object.assign(remoteStore(), { before: down })
const count = ({ session }) => {
  session.n = (session.n ?? 0) + 1
  return String(session.n)
}

/** An app with the plugin, a route `/count`, and a route `/read` that answers with the session. */
function appWith(setup = {}, options = {}) {
  const app = Fastify({ forceCloseConnections: true, ...options })
  onTestFinished(() => app.close())
  app.register(session, 'open' in setup ? setup : { secret, ...setup })
  app.get('/count', count)
  return app.get('/read', (request) => ({ ...request.session }))
}

const listen = async (app) => new Browser(await app.listen({ host: '127.0.0.1', port: 0 }))
const read = async (browser) => JSON.parse((await browser.get('/read')).text)

describe('the plugin', () => {
  test('works under inject', async () => {
    const app = appWith({ store: remoteStore() })
    const [{ name, value }] = (await app.inject('/count')).cookies
    expect((await app.inject({ url: '/count', cookies: { [name]: value } })).body).toBe('2')
    const failing = await appWith({ store: downStore() }).inject('/count')
    expect(failing.json()).toMatchObject({ statusCode: 503, code: 'SESS_STORE_FAILED' })
  })

  test('works on HTTP/2, also with a body of several frames', async () => {
    const store = remoteStore()
    const app = appWith({ store }, { http2: true })
    app.get('/large', (request) => count(request).repeat(200_000))
    const client = connect((await listen(app)).origin)
    onTestFinished(() => client.destroy())
    async function get(path, cookie) {
      const stream = client.request({ ':path': path, cookie })
      const [headers] = await once(stream, 'response')
      return { headers, text: Buffer.concat(await stream.toArray()).toString() }
    }
    const [cookie] = (await get('/count')).headers['set-cookie'][0].split(';')
    expect((await get('/large', ['a=1', cookie])).text).toBe('2'.repeat(200_000))
    expect((await get('/read', cookie)).text).toBe('{"n":2}')
    store.before = down
    expect((await get('/count')).headers[':status']).toBe(503)
  })

  test.for(['before', 'after'])('works with @fastify/cookie registered %s it', async (order) => {
    const app = Fastify()
    if (order === 'before') app.register(fastifyCookie)
    app.register(session, { secret, store: remoteStore() })
    if (order === 'after') app.register(fastifyCookie)
    app.get('/', (request, reply) => reply.setCookie('theme', 'dark').send(count(request)))
    expect((await app.inject('/')).cookies.map(({ name }) => name)).toEqual(['theme', 'sid'])
  })

  test('stays inside its scope', async () => {
    const app = Fastify()
    for (const name of ['shop', 'admin']) {
      app.register(async (scope) => {
        await scope.register(session, { secret, cookie: { name } })
        scope.register(async (child) => child.get(`/${name}`, count))
      })
    }
    app.get('/', (request) => 'session' in request)
    expect((await app.inject('/shop')).cookies).toMatchObject([{ name: 'shop' }])
    expect((await app.inject('/admin')).cookies).toMatchObject([{ name: 'admin' }])
    expect((await app.inject('/')).body).toBe('false')
  })

  test('a route opts out with config: { session: false }', async () => {
    const store = remoteStore()
    const app = appWith({ store })
    const config = { session: false }
    app.get('/health', { config }, (request) => typeof request.session)
    app.get('/logout', { config }, (request) => Object.assign(request, { session: null }))
    const browser = await listen(app)
    await browser.get('/count')
    expect((await browser.get('/health')).text).toBe('undefined')
    expect((await browser.get('/logout')).text).toContain('SESS_UNSUPPORTED')
    expect(store.calls).toEqual(['create'])
  })

  test('one manager can be registered again, here and in a child', async () => {
    const store = remoteStore()
    const manager = createSessions({ secret, store })
    const app = appWith(manager).register(session, manager)
    app.register(async (child) => child.register(session, manager).get('/child', count))
    const browser = await listen(app)
    await browser.get('/count')
    expect((await browser.get('/child')).text).toBe('2')
    expect(store.calls).toEqual(['create', 'get', 'replace'])
  })

  test('a second manager is a start-up error', async () => {
    const code = 'SESS_ALREADY_MOUNTED'
    await expect(appWith().register(session, { secret }).ready()).rejects.toMatchObject({ code })
    const nested = appWith().register(async (child) => child.register(session, { secret }))
    await expect(nested.ready()).rejects.toMatchObject({ code })
  })

  test('a parent can register after its child, but only the same manager', async () => {
    const manager = createSessions({ secret, store: remoteStore() })
    const get = (setup) =>
      Fastify()
        .register(async (child) => child.register(session, manager).get('/', count))
        .register(session, setup)
        .inject('/')
    expect((await get(manager)).cookies).toHaveLength(1)
    expect((await get({ secret })).json().code).toBe('SESS_ALREADY_MOUNTED')
  })

  test('handlerTimeout spares an answer that waits for the store', async () => {
    const store = Object.assign(remoteStore(), { before: () => sleep(100) })
    const app = appWith({ store, storeTimeout: '30s' }).get('/', { handlerTimeout: 20 }, count)
    expect((await (await listen(app)).get('/')).text).toBe('1')
  })

  test.for([
    ['stored', remoteStore, 1],
    ['refused', downStore, 0],
  ])('handlerTimeout answers when the changes so far are %s', async ([, store, cookies]) => {
    const app = appWith({ store: store() })
    app.get('/', { handlerTimeout: 20 }, (request) => void count(request))
    const response = await (await listen(app)).get('/')
    expect([response.status, response.cookies.length]).toEqual([503, cookies])
  })

  test("a login's address follows trustProxy", async () => {
    const manager = createSessions({ secret, store: remoteStore(), user: (data) => data.n })
    const headers = { 'x-forwarded-for': '192.0.2.1' }
    await appWith(manager, { trustProxy: true }).inject({ url: '/count', headers })
    expect(await manager.listByUser(1)).toMatchObject([{ ip: '192.0.2.1' }])
  })
})

describe.for([
  ['a store', remoteStore],
  ['cookies', () => undefined],
])('with %s', ([, store]) => {
  test('what a later onSend hook or the error handler changes is kept', async () => {
    const app = appWith({ store: store() })
    app.setErrorHandler(({ message }, request) => Object.assign(request.session, { message }))
    const onSend = async (request) => void request.cart.push('hook')
    app.get('/:how', { onSend }, (request) => {
      request.cart = request.session.cart ??= []
      if (request.params.how === 'throw') throw new Error('oops')
      return 'ok'
    })
    const browser = await listen(app)
    await browser.get('/ok')
    await browser.get('/throw')
    expect(await read(browser)).toEqual({ cart: ['hook', 'hook'], message: 'oops' })
  })

  test.for(['hijack', 'raw'])('a reply sent by %s loses nothing', async (how) => {
    const app = appWith({ store: store() })
    app.get('/', async (request, reply) => {
      if (how === 'hijack') reply.hijack()
      const text = count(request)
      reply.raw.writeHead(201, { 'set-cookie': 'a=1' }).end(text)
    })
    const browser = await listen(app)
    await browser.get('/')
    expect(await browser.get('/')).toMatchObject({ status: 201, text: '2' })
    expect([...browser.jar.keys()]).toEqual(['a', 'sid'])
    expect(await read(browser)).toEqual({ n: 2 })
  })

  test('an async handler that does not return the reply answers once', async () => {
    const app = appWith({ store: store() })
    const errors = []
    app.addHook('onError', async (_request, _reply, error) => void errors.push(error))
    app.get('/', async (request, reply) => void reply.send(count(request)))
    expect((await (await listen(app)).get('/')).text).toBe('1')
    expect(errors).toEqual([])
  })

  test('an invalid header is an error response', async () => {
    const app = appWith({ store: store() })
    app.get('/', async (request, reply) => reply.header('x-bad', 'a\nb').send(count(request)))
    app.setErrorHandler((error, _, reply) => reply.removeHeader('x-bad').code(500).send(error.code))
    expect((await (await listen(app)).get('/')).text).toBe('ERR_INVALID_CHAR')
  })
})

describe('a failed commit', () => {
  const routes = {
    'the handler': { handler: (request, reply) => reply.redirect(`/${count(request)}`) },
    'a later onSend hook': {
      handler: (request, reply) => reply.redirect(`/${request.session.n}`),
      onSend: async (request) => void count(request),
    },
    'a stream': {
      handler(request, reply) {
        async function* parts() {
          yield count(request)
          await once(reply.raw, 'close')
        }
        return reply.header('location', '/1').send(Readable.from(parts()))
      },
    },
    'reply.raw': {
      handler(request, reply) {
        reply.raw.writeHead(302, { location: `/${count(request)}` }).end()
      },
    },
  }

  test.for(Object.keys(routes))('in %s is a 503, whoever handles errors', async (where) => {
    const app = appWith({ store: downStore() })
    app.get('/default', routes[where])
    const errorHandler = (error) => nextTurn(`Sorry: ${error.code}`)
    app.get('/custom', { ...routes[where], errorHandler })
    const browser = await listen(app)
    for (const path of ['/default', '/custom']) {
      const { status, headers, text } = await browser.get(path)
      expect([status, headers.location, headers['set-cookie']]).toEqual([503, undefined, undefined])
      expect(text).toContain('SESS_STORE_FAILED')
    }
  })

  test('in a hijacked reply is logged, and is a 503', async () => {
    const lines = []
    const logger = { level: 'error', stream: { write: (line) => lines.push(JSON.parse(line)) } }
    const app = appWith({ store: downStore() }, { logger })
    app.get('/', (request, reply) => void reply.hijack().raw.end(count(request)))
    const response = await (await listen(app)).get('/')
    expect(response).toMatchObject({ status: 503, text: 'Service Unavailable' })
    expect(lines).toMatchObject([{ err: { code: 'SESS_STORE_FAILED' } }])
  })

  test('releases the stream that was to be sent', async () => {
    const app = appWith({ store: downStore() })
    const body = new Readable({ read() {} })
    body.push('first')
    const start = (controller) => controller.enqueue('first')
    let cancelled = false
    const cancel = () => {
      cancelled = true
    }
    app.get('/node', (request) => count(request) && body)
    app.get(
      '/web',
      (request) => count(request) && new Response(new ReadableStream({ start, cancel })),
    )
    for (const path of ['/node', '/web']) expect((await app.inject(path)).statusCode).toBe(503)
    await vi.waitFor(() => expect([body.destroyed, cancelled]).toEqual([true, true]), 30_000)
  })
})

describe('@fastify/websocket', () => {
  async function start() {
    const app = appWith({ store: remoteStore() })
    await app.register(fastifyWebsocket)
    const preHandler = async ({ session }) => {
      if (session.n) session.connected = true
    }
    app.get('/ws', { websocket: true, preHandler }, (socket, request) => {
      socket.on('message', async (method) => {
        count(request)
        const outcome = request.session[method]().then(() => request.session.n)
        socket.send(String(await outcome.catch((error) => error.code)))
      })
    })
    app.get('/logout', (request) => request.session.destroy().then(() => 'bye'))
    return { app, browser: await listen(app) }
  }

  async function call(socket, method) {
    socket.send(method)
    return String((await once(socket, 'message'))[0])
  }

  test('a socket can save and reload, and cannot get a new cookie', async () => {
    const { browser } = await start()
    await browser.get('/count')
    const socket = new WebSocket(`${browser.origin}/ws`, { headers: { cookie: browser.cookie } })
    onTestFinished(() => socket.terminate())
    await once(socket, 'open')
    expect(await call(socket, 'reload')).toBe('1')
    expect(await call(socket, 'save')).toBe('2')
    expect(await read(browser)).toEqual({ n: 2, connected: true })
    expect(await call(socket, 'regenerate')).toBe('SESS_HEADERS_SENT')
    await browser.get('/logout')
    expect(await call(socket, 'reload')).toBe('SESS_ENDED')
  })

  test("a visitor's socket cannot begin a session", async () => {
    const socket = await (await start()).app.injectWS('/ws')
    onTestFinished(() => socket.terminate())
    expect(await call(socket, 'save')).toBe('SESS_HEADERS_SENT')
  })
})
