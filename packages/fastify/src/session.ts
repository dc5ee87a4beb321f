import { type Session, SessionError, type SessionManager, type SessionOptions } from '@sess/core'
import { createSessions as createAny, managerFor, type SessionSetup } from '@sess/node'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { expectBody, load } from './hooks.ts'
import { alreadyMounted, MOUNT, SESSION } from './mount.ts'

declare module 'fastify' {
  interface FastifyRequest {
    get session(): Session
    /** `null` destroys the session, and an object replaces its data. */
    set session(value: object | null)
  }

  interface FastifyContextConfig {
    /** `false` leaves this route without a session, and costs no store call. */
    session?: boolean | undefined
  }
}

const MANAGER = Symbol.for('sess.manager')

/** Makes the manager of an app's sessions. The plugin takes it in place of options. */
export const createSessions: (
  options: SessionOptions<FastifyRequest>,
) => SessionManager<FastifyRequest> = createAny

/**
 * Gives each request `request.session`, and stores changes before the response leaves. Store
 * failures go to Fastify's error handler with status 503.
 */
export const session: FastifyPluginAsync<SessionSetup<FastifyRequest>> = fastifyPlugin(
  async (app, setup: SessionSetup<FastifyRequest>) => {
    if (typeof app?.addHook !== 'function') {
      throw new SessionError(
        'SESS_UNSUPPORTED',
        'This is a Fastify plugin. Write app.register(session, { secret }), or import session from @sess/express or @sess/koa.',
      )
    }
    const manager = managerFor(setup)
    if (Reflect.get(app, MANAGER) === manager) return
    if (app.hasRequestDecorator('session')) throw alreadyMounted()

    app.decorate(MANAGER, manager)
    app.decorateRequest(MOUNT, null)
    app.decorateRequest('session', SESSION)
    app.addHook('onRequest', (request, reply, done) => load(manager, request, reply, done))
    app.addHook('onSend', expectBody)
  },
  { name: '@sess/fastify', fastify: '5.x' },
)
