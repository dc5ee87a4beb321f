import type { RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { type Context, Hono, type MiddlewareHandler } from 'hono'
import { SECRET } from '../workload.ts'
import {
  ANONYMOUS,
  type Body,
  nextUser,
  ROUTE_NAMES,
  type RouteName,
  routes,
  standIn,
} from './routes.ts'
import { importUntyped, ourOptions, type Setup } from './setup.ts'

export async function build(setup: Setup): Promise<RequestListener> {
  const { library } = setup
  const app = new Hono()
  // hono-sessions stops at Hono 4, and in this workspace our types are those of Hono 5.
  if (library === 'ours') app.use((await importUntyped('@sess/hono')).session(ourOptions(setup)))
  if (library === 'peer') app.use(await peerSession(setup))
  app.get('/anonymous', (c) => send(c, ANONYMOUS))
  for (const name of ROUTE_NAMES) {
    const route = (library === 'peer' ? peerRoutes : routes)[name]
    app.get(`/${name}`, (c: Context) =>
      send(c, route(library === 'none' ? standIn : c.get('session'))),
    )
  }
  return getRequestListener(app.fetch)
}

function send(c: Context, body: Body): Response {
  return body ? c.text(body) : c.text('', 401)
}

/** With a store it needs no key, and then does not sign its cookie. That is its fastest setting. */
async function peerSession({ backend }: Setup): Promise<MiddlewareHandler> {
  const { sessionMiddleware, CookieStore, MemoryStore } = await importUntyped('hono-sessions')
  return sessionMiddleware({
    autoExtendExpiration: false,
    ...(backend === 'cookie'
      ? { store: new CookieStore(), encryptionKey: SECRET }
      : { store: new MemoryStore() }),
  })
}

interface PeerSession {
  get<T>(key: string): T | null
  set(key: string, value: unknown): void
}

const userOf = (session: PeerSession): Body => session.get<string>('userId') ?? undefined

/** The same routes, for a session that has methods in place of properties. */
const peerRoutes: Record<RouteName, (session: PeerSession) => Body> = {
  seed(session) {
    for (const [key, value] of Object.entries(nextUser())) session.set(key, value)
    return userOf(session)
  },
  read: userOf,
  write(session) {
    session.set('views', (session.get<number>('views') ?? 0) + 1)
    return userOf(session)
  },
  views: (session) => session.get<number>('views')?.toString(),
}
