import { Readable } from 'node:stream'
import { getRequestListener } from '@hono/node-server'
import { session as expressSession } from '@sess/express'
import { session as fastifySession } from '@sess/fastify'
import { createSessions, withSession as withFetchSession } from '@sess/fetch'
import { session as honoSession } from '@sess/hono'
import { session as koaSession } from '@sess/koa'
import { withSession } from '@sess/node'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa3 from 'koa'
import Koa2 from 'koa2'

export function sendAnswer(response, { status, headers, body }) {
  response.statusCode = status
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
  if (body instanceof Readable) body.pipe(response)
  else response.end(body)
}

export function sendError(response, error) {
  if (response.headersSent) response.destroy()
  else sendAnswer(response, { status: error.status ?? 500, headers: {}, body: 'Sorry' })
}

export function serveNode({ options, handle, report }) {
  return withSession(
    options,
    async (request, response) => sendAnswer(response, await handle(request)),
    (error, _request, response) => {
      report(error)
      sendError(response, error)
    },
  )
}

function serveExpress(express) {
  return ({ options, handle, report }) =>
    express()
      .use(expressSession(options))
      .use((req, res, next) => {
        const send = ({ status, headers, body }) => {
          res.status(status).set(headers)
          return body instanceof Readable ? body.pipe(res) : res.send(body)
        }
        handle(req).then(send).catch(next)
      })
      .use((error, _req, res, _next) => {
        report(error)
        sendError(res, error)
      })
}

function serveKoa(Koa) {
  return ({ options, handle, report }) =>
    new Koa()
      .on('error', report)
      .use(koaSession(options))
      .use(async (ctx) => {
        const { status, headers, body } = await handle(ctx)
        ctx.set(headers)
        ctx.body = body
        ctx.status = status
      })
      .callback()
}

async function serveFastify({ options, handle, report }) {
  const app = Fastify()
  await app.register(fastifySession, options)
  app.setErrorHandler((error, _request, reply) => {
    report(error)
    return reply.code(error.status ?? 500).send('Sorry')
  })
  app.get('/*', async (request, reply) => {
    const { status, headers, body } = await handle(request)
    return reply.code(status).headers(headers).send(body)
  })
  await app.ready()
  return app.routing
}

/** Node's own `Request` and `Response` stay in place, as other tests of the process use them. */
const listenerOf = (fetch) => getRequestListener(fetch, { overrideGlobalObjects: false })

/** The arguments of `new Response`. */
export function responseParts({ status, headers, body }) {
  const lines = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  )
  const content = body instanceof Readable ? Readable.toWeb(body) : body || null
  return [content, { status, headers: lines }]
}

function serveFetch({ options, handle, report }) {
  const sessions = createSessions(options)
  const onError = (error) => {
    report(error)
    return new Response('Sorry', { status: error.status ?? 500 })
  }
  return listenerOf((request, { incoming }) => {
    const handler = async (context) => {
      const answer = await handle(Object.assign(context, { url: incoming.url }))
      return new Response(...responseParts(answer))
    }
    const ip = incoming.socket.remoteAddress
    return withFetchSession(sessions, request, handler, { ip, onError })
  })
}

export function serveHono(Hono, listen = listenerOf) {
  return ({ options, handle, report }) => {
    const skip = options.skip && ((c) => options.skip({ url: c.req.path }))
    const app = new Hono().use(honoSession({ ...options, skip }))
    app.onError((error, c) => {
      report(error)
      return c.text('Sorry', error.status ?? 500)
    })
    app.get('*', async (c) => {
      const answer = await handle({
        url: c.req.path,
        get session() {
          return c.var.session
        },
        set session(value) {
          c.set('session', value)
        },
      })
      return c.body(...responseParts(answer))
    })
    return listen(app.fetch)
  }
}

/** What `bindingSuite` needs of each framework. */
export const FRAMEWORKS = {
  'node:http': serveNode,
  'Express 4': serveExpress(express4),
  'Express 5': serveExpress(express5),
  'Koa 2': serveKoa(Koa2),
  'Koa 3': serveKoa(Koa3),
  Fastify: serveFastify,
  Fetch: serveFetch,
  Hono: serveHono(Hono),
}
