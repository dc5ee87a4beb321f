// Usage: node visit.mjs import|require BINDING STORE [REDIS_URL]
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { loaders } from './load.mjs'

const [loader, binding, storeName, redisUrl] = process.argv.slice(2)
const load = loaders[loader]
const loadDefault = async (name) => (loader === 'import' ? (await load(name)).default : load(name))

const stores = {
  memory: ({ memoryStore }) => memoryStore(),
  file: ({ fileStore }) => fileStore({ dir: 'sessions' }),
  sqlite: ({ sqliteStore }) => sqliteStore({ path: 'sessions.db' }),
  redis: ({ redisStore }) => redisStore({ url: redisUrl }),
}

function count(session) {
  session.visits = (session.visits ?? 0) + 1
  return `visit ${session.visits}`
}

async function expressWith(middleware) {
  const express = await loadDefault('express')
  return express()
    .use(middleware)
    .get('/', (req, res) => res.send(count(req.session)))
}

async function dropIn(name, options) {
  const session = await loadDefault(name)
  return expressWith(session({ ...options, resave: false, saveUninitialized: false }))
}

const listeners = {
  async node(options) {
    const { withSession } = await load('@sess/node')
    return withSession(options, (req, res) => res.end(count(req.session)))
  },
  async express(options) {
    const { session } = await load('@sess/express')
    return expressWith(session(options))
  },
  'express-session': (options) => dropIn('@sess/express-session', options),
  alias: (options) => dropIn('express-session', options),
  async koa(options) {
    const { session } = await load('@sess/koa')
    const Koa = await loadDefault('koa')
    const app = new Koa().use(session(options)).use((ctx) => {
      ctx.body = count(ctx.session)
    })
    return app.callback()
  },
  async fetch(options) {
    const { createSessions, withSession } = await load('@sess/fetch')
    const { getRequestListener } = await load('@hono/node-server')
    const sessions = createSessions(options)
    return getRequestListener((request) =>
      withSession(sessions, request, async ({ session }) => new Response(count(session))),
    )
  },
  async hono(options) {
    const { session } = await load('@sess/hono')
    const { Hono } = await load('hono')
    const { getRequestListener } = await load('@hono/node-server')
    const app = new Hono().use(session(options)).get('/', (c) => c.text(count(c.var.session)))
    return getRequestListener(app.fetch)
  },
  async fastify(options) {
    const { session } = await load('@sess/fastify')
    const app = (await loadDefault('fastify'))()
    await app.register(session, options)
    await app.get('/', async (request) => count(request.session)).ready()
    return app.routing
  },
}

const store = stores[storeName](await load(`@sess/store-${storeName}`))
const listener = await listeners[binding]({ secret: randomBytes(32).toString('hex'), store })
const server = createServer(listener).listen(0, '127.0.0.1')
await once(server, 'listening')

const url = `http://127.0.0.1:${server.address().port}/`
const first = await fetch(url)
const second = await fetch(url, {
  headers: { cookie: first.headers.get('set-cookie').split(';')[0] },
})
const answers = [await first.text(), await second.text()]
console.log(JSON.stringify({ node: Number.parseInt(process.versions.node, 10), answers }))

server.close()
server.closeAllConnections()
await store.close?.()
