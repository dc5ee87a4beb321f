import { once } from 'node:events'
import { createServer } from 'node:http'
import express from 'express'
import { Server } from 'socket.io'
import { io as connect } from 'socket.io-client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Browser } from '../../../tests/support/http.ts'
import { call, quiet } from '../test/apps.ts'
import session from './index.ts'

/** A chat whose visitors connect by WebSocket alone. */
async function chat(options, ...middlewares) {
  const sessions = session({ ...quiet, ...options })
  const app = express().use(sessions, (req, res) => res.json(req.session.nick ?? null))
  const server = createServer(app).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const io = new Server(server)
  onTestFinished(() => io.close())
  for (const middleware of [sessions, ...middlewares]) io.engine.use(middleware)
  io.on('connection', (socket) =>
    socket.onAny(async (method, nick, answer) => {
      const { request } = socket
      request.session.nick = nick
      answer(await call(request.session, method).catch(({ code }) => code))
    }),
  )
  const browser = new Browser(`http://127.0.0.1:${server.address().port}`)

  function open() {
    const extraHeaders = { cookie: browser.cookie }
    const options = { transports: ['websocket'], forceNew: true, reconnection: false, extraHeaders }
    const client = connect(browser.origin, options)
    onTestFinished(() => client.close())
    return client
  }

  async function join() {
    const client = open()
    const [{ headers }] = await once(client.io.engine.transport.ws, 'upgrade')
    const cookies = headers['set-cookie'] ?? []
    for (const line of cookies) browser.jar.set(...line.split(';')[0].split('='))
    return { cookies, ask: (method, nick) => client.emitWithAck(method, nick) }
  }

  return { browser, open, join }
}

test('saveUninitialized begins a session on the handshake', async () => {
  const { browser, join } = await chat({ saveUninitialized: true })
  const { ask } = await join()
  expect(await ask('save', 'ann')).toBeNull()
  expect((await browser.get('/')).text).toBe('"ann"')
  expect(await ask('regenerate', 'ann')).toBe('SESS_HEADERS_SENT')
  expect((await join()).cookies).toEqual([])
})

test('a later middleware can begin it, by saving', async () => {
  const { browser, join } = await chat({}, (req, _res, next) =>
    Object.assign(req.session, { nick: 'ann' }).save(next),
  )
  await join()
  expect((await browser.get('/')).text).toBe('"ann"')
})

test('a socket with no cookie has a session to itself', async () => {
  const { cookies, ask } = await (await chat({})).join()
  expect(cookies).toEqual([])
  expect([await ask('save', 'ann'), await ask('reload', 'ann')]).toEqual([null, null])
})

test('rolling renews the cookie on the handshake', async () => {
  const { browser, join } = await chat({ saveUninitialized: true, rolling: true })
  const { cookies } = await browser.get('/')
  expect((await join()).cookies).toEqual(cookies)
})

test('a session that cannot be stored refuses the connection', async () => {
  const store = new session.MemoryStore()
  vi.spyOn(store, 'set').mockImplementation((_id, _data, done) => done(new Error('down')))
  const client = (await chat({ saveUninitialized: true, store })).open()
  const [error] = await once(client, 'connect_error')
  expect(error.description.message).toMatch(/400/)
})
