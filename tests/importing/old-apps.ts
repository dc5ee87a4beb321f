// An app on each real library. It stores a query's keys, and answers with its user.
import fastifyCookie from '@fastify/cookie'
import secureSession from '@fastify/secure-session'
import fastifySession from '@fastify/session'
import cookieSession from 'cookie-session'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import koaSession from 'koa-session'

/** 32 bytes in base64, which every library takes. */
export const OLD_SECRET = Buffer.alloc(32, 'old').toString('base64')

/** How long the old sessions last, in seconds. */
export const LIFETIME = 3600

function answer(session, query) {
  Object.assign(session, query)
  return { userId: session.userId }
}

export function onKoaSession(options) {
  const app = new Koa({ keys: [OLD_SECRET] })
  app.use(koaSession({ maxAge: LIFETIME * 1000, ...options }, app))
  app.use((ctx) => {
    ctx.body = answer(ctx.session, ctx.query)
  })
  return app.callback()
}

export function onCookieSession(options) {
  return express()
    .use(cookieSession({ secret: OLD_SECRET, ...options }))
    .use((req, res) => res.json(answer(req.session, req.query)))
}

async function onFastify(app) {
  await app.get('/', async ({ session, query }) => answer(session, query)).ready()
  return app.routing
}

export function onFastifySession(store, more) {
  const cookie = { secure: false, maxAge: LIFETIME * 1000 }
  const options = { secret: OLD_SECRET, store, cookie, ...more }
  return onFastify(Fastify().register(fastifyCookie).register(fastifySession, options))
}

export function onSecureSession(options) {
  return onFastify(Fastify().register(secureSession, { key: OLD_SECRET, ...options }))
}

export function onIronSession({ getIronSession }, password = OLD_SECRET) {
  return express().use(async (req, res) => {
    const options = { cookieName: 'myapp', password, ttl: LIFETIME }
    const session = await getIronSession(req, res, options)
    const body = answer(session, req.query)
    await session.save()
    res.json(body)
  })
}

/**
 * Keeps JSON, as a store across a network does, and never expires it. `failure` makes reads fail.
 * koa-session takes its promises, and @fastify/session its callbacks.
 */
export function oldStore() {
  const records = new Map()
  const reply = (promise, callback) =>
    typeof callback === 'function'
      ? promise.then((value) => callback(null, value), callback)
      : promise
  const read = async (id) => {
    if (store.failure) throw store.failure
    return JSON.parse(records.get(id) ?? 'null')
  }
  const store = {
    records,
    failure: undefined,
    get: (id, callback) => reply(read(id), callback),
    set: (id, data, callback) =>
      reply(Promise.resolve(void records.set(id, JSON.stringify(data))), callback),
    destroy: (id, callback) => reply(Promise.resolve(void records.delete(id)), callback),
  }
  return store
}
