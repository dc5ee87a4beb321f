import { createSessions as createAny } from '@sess/base'
import {
  type Exchange,
  type Session,
  SessionError,
  type SessionManager,
  type SessionOptions,
} from '@sess/core'
import { commitResponse, requestFacts, watchClient } from '@sess/fetch'
import type { Context, Env, MiddlewareHandler } from 'hono'
import { peerAddress } from './address.ts'
import { retract, withStatus } from './failure.ts'
import { isMounted, mount } from './mount.ts'

declare module 'hono' {
  interface ContextVariableMap {
    session: Session
  }
}

type Setup = SessionOptions<Context> | SessionManager<Context>

/** Makes the manager of an app's sessions. `session(manager)` takes it in place of options. */
export const createSessions: (options: SessionOptions<Context>) => SessionManager<Context> =
  createAny

/**
 * Gives each request `c.var.session`, and stores changes before the response leaves. Store failures
 * go to `onError` with status 503. A function is called once, with the first request's context.
 * `ip` gives the client's address for `listByUser`, where a proxy hides it.
 */
// biome-ignore lint/suspicious/noExplicitAny: Hono's own default, which lets `c.env` be read
export function session<E extends Env = any>(
  setup: Setup | ((c: Context<E>) => Setup),
  { ip = peerAddress }: { ip?: ((c: Context<E>) => string | undefined) | undefined } = {},
): MiddlewareHandler<E> {
  let manager = typeof setup === 'function' ? undefined : managerFor(setup)

  return async function session(c, next) {
    if (c.req?.raw === undefined) throw notHono()
    manager ??= managerFor((setup as (c: Context<E>) => Setup)(c))
    if (manager.skips(c) || isMounted(c, manager)) return next()
    let exchange: Exchange
    try {
      const opened = manager.open(requestFacts(c.req.raw, c, () => ip(c)))
      exchange = opened instanceof Promise ? await opened : opened
    } catch (error) {
      throw withStatus(error)
    }
    mount(c, manager, exchange)
    const unwatch = watchClient(c.req.raw, exchange)
    try {
      await next()
    } finally {
      unwatch()
      await commit(c, exchange)
    }
  }
}

async function commit(c: Context, exchange: Exchange): Promise<void> {
  // Hono makes an error of a request that got no response, unless one is assigned here.
  if (!c.finalized) return exchange.commit(500)
  // On Node, a handler can answer past Hono.
  if (c.env?.outgoing?.headersSent) return exchange.abandon()
  try {
    replaceResponse(c, await commitResponse(exchange, c.res))
  } catch (error) {
    // Hono copies these headers to the answer of `onError`, which thereby gets the cookie.
    replaceResponse(c, await commitResponse(exchange, retract(c.res)))
    throw withStatus(error)
  }
}

function replaceResponse(c: Context, response: Response): void {
  // Otherwise Hono would copy the old headers over the new.
  c.res = undefined
  c.res = response
}

function managerFor(setup: Setup): SessionManager<Context> {
  const given = Object(setup)
  if (typeof given.open === 'function') return given
  if (typeof given.then === 'function') {
    throw new SessionError(
      'SESS_INVALID_OPTION',
      'session takes options or a manager, or a function that returns either and is not async.',
    )
  }
  if ('req' in given) {
    throw new SessionError(
      'SESS_INVALID_OPTION',
      'session was mounted without being called. Write app.use(session({ secret })).',
    )
  }
  return createSessions(setup as SessionOptions<Context>)
}

function notHono(): SessionError {
  return new SessionError(
    'SESS_UNSUPPORTED',
    'This middleware is for Hono. Import session from @sess/express, @sess/koa or @sess/fastify.',
  )
}
