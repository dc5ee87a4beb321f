import { type Exchange, type Session, SessionError } from '@sess/core'
import type { ResponseHold } from '@sess/node'
import type { FastifyRequest } from 'fastify'

/** Every copy of this package uses the same symbol. */
export const MOUNT = Symbol.for('sess.fastify.mount')

/** What the plugin keeps on a request that has a session. */
export interface Mount {
  readonly manager: object
  readonly exchange: Exchange
  readonly hold: ResponseHold
}

export type Request = FastifyRequest & { [MOUNT]?: Mount | null }

/** The decorator is an accessor, because `regenerate` and `destroy` swap the session. */
export const SESSION = {
  getter(this: Request): Session {
    return this[MOUNT]?.exchange.session as Session
  },
  setter(this: Request, value: unknown): void {
    const mount = this[MOUNT]
    if (!mount) {
      throw new SessionError(
        'SESS_UNSUPPORTED',
        'This request has no session to set: its route or the skip option leaves it out, or the plugin has not run yet.',
      )
    }
    mount.exchange.assign(value)
  },
}

export function alreadyMounted(): SessionError {
  return new SessionError(
    'SESS_ALREADY_MOUNTED',
    'A session plugin is registered here already. Register one, or give each the same manager from createSessions().',
  )
}
