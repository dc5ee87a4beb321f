import type { RequestListener } from 'node:http'
import { session } from '@sess/koa'
import { Redis } from 'ioredis'
import Koa from 'koa'
import { SECRET } from '../workload.ts'
import { floorFor } from './floor.ts'
import { after } from './floor-stores.ts'
import { ANONYMOUS, type Body, type RouteName, routes, standIn } from './routes.ts'
import { ourOptions, peer, type Setup } from './setup.ts'

export async function build(setup: Setup): Promise<RequestListener> {
  const { library } = setup
  const app = new Koa()
  if (library === 'ours') app.use(session(ourOptions(setup)))
  if (library === 'peer') {
    app.keys = [SECRET]
    app.use(peer('koa-session').createSession({ store: peerStore(setup) }, app))
  }
  const floor = library === 'floor' && floorFor(setup)
  app.use((ctx) => {
    const name = ctx.path.slice(1) as RouteName | 'anonymous'
    if (name === 'anonymous') return send(ctx, ANONYMOUS)
    if (!floor) return send(ctx, routes[name](library === 'none' ? standIn : ctx.session))
    return after(floor(name, ctx.headers.cookie), ({ body, setCookie }) => {
      if (setCookie) ctx.set('set-cookie', setCookie)
      send(ctx, body)
    })
  })
  return app.callback()
}

function send(ctx: Koa.Context, body: Body): void {
  if (body) ctx.body = body
  else ctx.status = 401
}

/** koa-session has no stores of its own. These are the least that will do. */
function peerStore({ backend, redisUrl }: Setup): object | undefined {
  if (backend === 'cookie') return undefined
  if (backend === 'memory') {
    const texts = new Map<string, string>()
    return {
      get: (key: string) => JSON.parse(texts.get(key) ?? 'null'),
      set: (key: string, data: object) => texts.set(key, JSON.stringify(data)),
      destroy: (key: string) => texts.delete(key),
    }
  }
  const redis = new Redis(redisUrl, { enableAutoPipelining: true })
  return {
    get: async (key: string) => JSON.parse((await redis.get(key)) ?? 'null'),
    set: (key: string, data: object, ttl: number) =>
      redis.set(key, JSON.stringify(data), 'PX', ttl),
    destroy: (key: string) => redis.del(key),
  }
}
