import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import { session as expressSession } from '@sess/express'
import { session as fastifySession } from '@sess/fastify'
import { session as koaSession } from '@sess/koa'
import { withSession } from '@sess/node'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { sendHttp2, serveHttp2 } from '../../packages/node/test/http2.ts'
import { Browser, secret, serve } from '../support/http.ts'
import { remoteStore } from '../support/stores.ts'

const onExpress = (express) => (options, handle) =>
  express().use(expressSession(options), (req, res) =>
    handle(req).then((body) => body && res.send(body)),
  )

/** The handler runs upstream of the session, after its commit. */
const onKoa = (Koa) => (options, handle) =>
  new Koa()
    .use(async (ctx, next) => {
      await next()
      ctx.body = await handle(ctx)
    })
    .use(koaSession(options))
    .callback()

/** Each serves `handle`, and writes nothing if that returns no body to a client that has left. */
const HOSTS = {
  'node:http': (options, handle) =>
    withSession(options, (req, res) => handle(req).then((body) => body && res.end(body))),
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'Koa 2': onKoa(Koa2),
  'Koa 3': onKoa(Koa3),
  async Fastify(options, handle) {
    const app = Fastify().register(fastifySession, options).get('/*', handle)
    await app.ready()
    return app.routing
  },
}

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 })

/** `/login` signs in, `/who` tells, and `/leave` runs `action`. */
const routes = (action) => async (req) => {
  if (req.url === '/leave') return void (await action(req))
  if (req.url === '/login') req.session.userId = 'ann'
  return req.session.userId ?? 'nobody'
}

describe.for(Object.entries(HOSTS))('on %s, with no answer for a client that left', ([, host]) => {
  /** Signs in, and expects `action` to have signed out. It gets a function that hangs up. */
  async function expectSignOut(action, prepare = () => {}) {
    const store = remoteStore()
    const handle = routes((req) => action(req, leave))
    const listener = await host({ secret, store, user: (data) => data.userId }, handle)
    let closed: Promise<unknown>
    const origin = await serve((req, res) => {
      if (req.url === '/leave') closed = once(res, 'close')
      listener(req, res)
    })
    const browser = new Browser(origin)
    expect((await browser.get('/login')).text).toBe('ann')
    const client = request(`${origin}/leave`, { headers: { cookie: browser.cookie } })
    const hasLeft = new Promise((resolve) => client.on('error', resolve))
    const leave = () => client.destroy() && closed
    prepare(store, leave)
    client.end()
    await hasLeft
    await soon(async () => expect((await browser.copy().get('/who')).text).toBe('nobody'))
  }

  test('an earlier change is stored', () =>
    expectSignOut(({ session }, leave) => delete session.userId && leave()))

  test('a change long after is stored', () =>
    expectSignOut(async ({ session }, leave) => {
      await leave()
      await sleep(60)
      delete session.userId
    }))

  test('regenerate() still works', () =>
    expectSignOut(async (req, leave) => {
      await leave()
      await sleep(20)
      await req.session.regenerate()
    }))

  test('a change is stored although the client left during the load', () =>
    expectSignOut(
      ({ session }) => delete session.userId,
      (store, leave) => {
        store.before = () => {
          store.before = undefined
          return leave()
        }
      },
    ))
})

test('on HTTP/2, a change is stored after the client has reset its stream', async () => {
  const signOut = async (req) => {
    const closed = once(req.stream, 'close')
    stream.close(8)
    await closed
    delete req.session.userId
  }
  const url = await serveHttp2(
    HOSTS['node:http']({ secret, store: remoteStore() }, routes(signOut)),
  )
  const client = connect(url)
  onTestFinished(() => client.destroy())
  const [headers] = await once(client.request({ ':path': '/login' }), 'response')
  const [cookie] = headers['set-cookie'][0].split(';')
  const stream = client.request({ ':path': '/leave', cookie })
  await soon(async () =>
    expect((await sendHttp2(url, { headers: { cookie } })).text).toBe('nobody'),
  )
})
