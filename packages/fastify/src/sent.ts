import type { FastifyInstance, FastifyReply } from 'fastify'
import { MOUNT, type Request } from './mount.ts'

/** Fastify's own getter of `sent`, on the prototypes where ours has replaced it. */
const OWN_SENT = Symbol.for('sess.fastify.sent')

type Reply = FastifyReply & { request: Request; [OWN_SENT]?: () => boolean }

/** Replies share one prototype with every other app's, until their scope decorates them. */
export function ownReplyPrototype(app: FastifyInstance): void {
  app.decorateReply(Symbol('sess.reply'), () => {})
}

/**
 * Fastify reads `reply.sent` before each hook and the handler. An answer that waits for the store,
 * or whose commit failed, has to stop them too.
 */
export function countHeldAsSent(reply: Reply): void {
  if (reply[OWN_SENT]) return
  const prototype = Object.getPrototypeOf(reply)
  const inherited = Object.getPrototypeOf(prototype)
  function ownSent(this: Reply): boolean {
    return Reflect.get(inherited, 'sent', this)
  }
  function sent(this: Reply): boolean {
    return this.request[MOUNT]?.hold.answered || ownSent.call(this)
  }
  Object.defineProperties(prototype, {
    [OWN_SENT]: { value: ownSent },
    sent: { configurable: true, enumerable: true, get: sent },
  })
}

/** A view of `reply` for the error handler to answer on. To everyone else the reply stays sent. */
export function reopen(reply: Reply): FastifyReply {
  return Object.create(reply, { sent: { get: () => reply[OWN_SENT]?.() } })
}
