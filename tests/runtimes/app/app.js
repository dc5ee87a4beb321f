import { createSessions, withSession } from '@sess/fetch'
import { session } from '@sess/hono'
import { Hono } from 'hono'

const encode = (text) => new TextEncoder().encode(text)
const increment = (data) => {
  data.n = (data.n ?? 0) + 1
}

/** Responses that need no session, to compare with and without one. */
const SHAPES = {
  text: () => new Response('text'),
  long: () => new Response('long '.repeat(10_000)),
  json: () => Response.json({ json: true }),
  empty: () => new Response(null, { status: 204 }),
  redirect: (request) => Response.redirect(new URL('/elsewhere', request.url), 303),
  proxied: (request) => fetch(new URL('/none/json', request.url)),
  cookies: () => new Response('', { headers: ['a=1', 'b=2'].map((line) => ['set-cookie', line]) }),
}

const ROUTES = {
  data: ({ session }) => Response.json(session),
  async count({ session }) {
    await session.update(increment)
    return Response.json(session)
  },
  async login(context) {
    await context.session.regenerate()
    context.session.user = 'ann'
    return Response.json(context.session)
  },
  logout(context) {
    context.session = null
    return Response.json({})
  },
  stream({ session }) {
    async function start(controller) {
      controller.enqueue(encode('first '))
      await new Promise((resolve) => setTimeout(resolve, 100))
      increment(session)
      controller.enqueue(encode('last'))
      controller.close()
    }
    return new Response(new ReadableStream({ start }))
  },
}

/**
 * Serves /BINDING/ROUTE. `upgrade(request, env, greeting)` opens a WebSocket as its runtime does.
 * Call this at module level, where a runtime allows least.
 */
export function createApp(store, upgrade) {
  const secret = 'a secret for tests, long enough to be accepted'
  const user = (data) => data.user
  const sessions = createSessions({ secret, store, user, header: 'X-Session', storeTimeout: '20s' })

  function route(context, request, env) {
    const name = request.url.split('/').at(-1)
    if (name in ROUTES) return ROUTES[name](context)
    if (name === 'devices') return sessions.listByUser('ann').then((list) => Response.json(list))
    if (context) increment(context.session)
    if (name === 'socket') return upgrade(request, env, JSON.stringify(context.session))
    return SHAPES[name](request)
  }

  const hono = new Hono().use(session(sessions)).get('*', async (c) => {
    const context = {
      get session() {
        return c.var.session
      },
      set session(value) {
        c.set('session', value)
      },
    }
    return (await route(context, c.req.raw, c.env)) ?? new Response()
  })

  return (request, env) => {
    if (request.url.includes('/hono/')) return hono.fetch(request, env)
    if (request.url.includes('/none/')) return route(undefined, request, env)
    return withSession(sessions, request, (context) => route(context, request, env))
  }
}
