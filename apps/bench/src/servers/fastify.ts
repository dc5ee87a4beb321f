import { randomBytes } from 'node:crypto'
import type { RequestListener } from 'node:http'
import { session } from '@sess/fastify'
import Fastify, { type FastifyInstance, type FastifyReply } from 'fastify'
import { SECRET } from '../workload.ts'
import { floorFor } from './floor.ts'
import { after } from './floor-stores.ts'
import { ANONYMOUS, type Body, ROUTE_NAMES, routes, standIn } from './routes.ts'
import { connectRedis, ourOptions, peer, type Setup } from './setup.ts'

export async function build(setup: Setup): Promise<RequestListener> {
  const { library } = setup
  const app = Fastify()
  if (library === 'ours') await app.register(session, ourOptions(setup))
  if (library === 'peer') await registerPeer(app, setup)
  app.get('/anonymous', (_request, reply) => send(reply, ANONYMOUS))
  const floor = library === 'floor' && floorFor(setup)
  for (const name of ROUTE_NAMES) {
    const route = routes[name]
    app.get(`/${name}`, (request, reply) => {
      if (!floor) return send(reply, route(library === 'none' ? standIn : request.session))
      void after(floor(name, request.headers.cookie), ({ body, setCookie }) => {
        if (setCookie) reply.header('set-cookie', setCookie)
        send(reply, body)
      })
    })
  }
  await app.ready()
  return app.routing
}

function send(reply: FastifyReply, body: Body): void {
  reply.code(body ? 200 : 401).send(body)
}

async function registerPeer(app: FastifyInstance, { backend, redisUrl }: Setup): Promise<void> {
  if (backend === 'cookie') {
    await app.register(peer('@fastify/secure-session'), { key: randomBytes(32) })
    return
  }
  await app.register(peer('@fastify/cookie'))
  await app.register(peer('@fastify/session'), {
    secret: SECRET,
    rolling: false,
    saveUninitialized: false,
    cookie: { secure: false },
    ...(backend === 'Redis' && { store: await connectRedis(redisUrl) }),
  })
}
