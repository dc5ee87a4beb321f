import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { session as expressSession } from '@sess/express'
import { session as fastifySession } from '@sess/fastify'
import { session as koaSession } from '@sess/koa'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import Koa3 from 'koa'
import Koa2 from 'koa2'

const parts = () => Readable.from(['one ', 'two'], { objectMode: false })
const large = 'x'.repeat(200_000)
const refusal = () => Object.assign(new Error('Refused'), { status: 403, expose: true, stack: '' })

/** Every request writes the session, if there is one. */
function count({ session }) {
  if (session) session.n = (session.n ?? 0) + 1
}

function sendRaw(res) {
  res.writeHead(202, { 'x-a': '1', 'x-b': '2' })
  res.end('ok')
}

const expressRoutes = {
  json: (res) => res.status(201).json({ a: 'é' }),
  large: (res) => res.send(large),
  empty: (res) => res.status(204).end(),
  redirect: (res) => res.redirect('/login'),
  cookies: (res) => res.cookie('a', '1').cookie('b', '2').send('ok'),
  raw: (res) => sendRaw(res),
  writes: (res) => res.write('one ') + res.end('two'),
  stream: (res) => parts().pipe(res),
  later: (res) => nextTurn().then(() => res.send('ok')),
  error: (res) => res.req.next(refusal()),
  'fallback-unless-sent': (res) => res.send('first').headersSent || res.send('second'),
  'fallback-unless-finished': (res) => res.send('first').finished || res.send('second'),
  'send-after-end': (res) => res.end().send('second'),
  'end-unless-ended': (res) => res.send('first').writableEnded || res.end('second'),
  'error-after-answer': (res) => res.send('first').req.next(refusal()),
}

const koaRoutes = {
  json: (ctx) => Object.assign(ctx, { status: 201, body: { a: 'é' } }),
  large: (ctx) => Object.assign(ctx, { body: large }),
  empty: (ctx) => Object.assign(ctx, { status: 204 }),
  redirect: (ctx) => ctx.redirect('/login'),
  cookies: (ctx) => ctx.cookies.set('a', '1').set('b', '2'),
  stream: (ctx) => Object.assign(ctx, { body: parts() }),
  error: (ctx) => ctx.throw(403),
  raw: (ctx) => sendRaw(Object.assign(ctx, { respond: false }).res),
  'raw-unannounced': (ctx) => ctx.res.end('ok'),
}

const fastifyRoutes = {
  json: (reply) => reply.code(201).send({ a: 'é' }),
  large: (reply) => reply.send(large),
  empty: (reply) => reply.code(204).send(),
  redirect: (reply) => reply.redirect('/login'),
  cookies: (reply) => reply.header('set-cookie', ['a=1', 'b=2']).send('ok'),
  stream: (reply) => reply.send(parts()),
  response: () => new Response('ok', { status: 202, headers: { 'x-a': '1' } }),
  error: () => Promise.reject(refusal()),
  raw: (reply) => sendRaw(reply.hijack().raw),
  'not-returned': (reply) => void reply.send('ok'),
  'error-after-answer': (reply) => reply.send('first') && Promise.reject(refusal()),
}

const onExpress = (express) => ({
  routes: Object.keys(expressRoutes),
  build(options) {
    const app = express().set('env', 'test')
    if (options) app.use(expressSession(options))
    app.get('/count', (req, res) => res.json(req.session.n))
    return app.get('/:route', (req, res) => {
      count(req)
      expressRoutes[req.params.route](res)
    })
  },
})

const onKoa = (Koa) => ({
  routes: Object.keys(koaRoutes),
  build(options) {
    const app = Object.assign(new Koa(), { silent: true })
    if (options) app.use(koaSession(options))
    return app.use((ctx) => {
      if (ctx.path === '/count') return void Object.assign(ctx, { body: String(ctx.session.n) })
      count(ctx)
      koaRoutes[ctx.path.slice(1)](ctx)
    })
  },
})

/** `build` makes an app with sessions if it gets options. `/count` tells how often they were written. */
export const APPS = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'Koa 2': onKoa(Koa2),
  'Koa 3': onKoa(Koa3),
  Fastify: {
    routes: Object.keys(fastifyRoutes),
    build(options) {
      const app = Fastify()
      if (options) app.register(fastifySession, options)
      app.get('/count', (request) => request.session.n)
      return app.get('/:route', async (request, reply) => {
        count(request)
        return fastifyRoutes[request.params.route](reply)
      })
    },
  },
}
