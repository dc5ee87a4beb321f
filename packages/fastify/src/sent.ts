import type { FastifyReply } from 'fastify'

const SENT: PropertyDescriptor = { configurable: true, enumerable: true, value: true }

const AS_FASTIFY_SEES_IT: PropertyDescriptor = {
  get(this: FastifyReply) {
    const reply = Object.getPrototypeOf(this)
    return Reflect.get(Object.getPrototypeOf(reply), 'sent', this)
  },
}

/**
 * Fastify reads `reply.sent` before each hook and the handler. An answer that waits for the store,
 * or whose commit has failed, has to stop them as one that has left does.
 */
export function markSent(reply: FastifyReply): void {
  Object.defineProperty(reply, 'sent', SENT)
}

/** A view of `reply` for the error handler to answer on. To everyone else the reply stays sent. */
export function reopen(reply: FastifyReply): FastifyReply {
  markSent(reply)
  return Object.create(reply, { sent: AS_FASTIFY_SEES_IT })
}
