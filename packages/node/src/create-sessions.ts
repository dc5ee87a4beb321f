import { createSessions } from '@sess/base'
import { SessionError, type SessionManager, type SessionOptions } from '@sess/core'

/** What a binding's `session()` takes. */
export type SessionSetup<Request> = SessionOptions<Request> | SessionManager<Request>

/** For bindings: the manager that was passed, or a new one for the options that were. */
export function managerFor<Request>(setup: SessionSetup<Request>): SessionManager<Request> {
  const given = Object(setup)
  if (typeof given.open === 'function') return given
  if ('headers' in given && 'url' in given) {
    throw new SessionError(
      'SESS_INVALID_OPTION',
      'session was mounted without being called. Write app.use(session({ secret })).',
    )
  }
  if (typeof given.listen === 'function') {
    throw new SessionError(
      'SESS_INVALID_OPTION',
      'session was given the app in place of options. Write app.use(session({ secret })), or on Fastify import session from @sess/fastify.',
    )
  }
  return createSessions(setup as SessionOptions<Request>)
}
