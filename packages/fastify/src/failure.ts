import { STATUS_CODES } from 'node:http'
import { removeBodyHeaders, statusOf } from '@sess/node'
import type { FastifyReply } from 'fastify'
import { reopen } from './sent.ts'

/** Takes back the handler's answer. Fastify would leave its status to a custom error handler. */
export function retract(reply: FastifyReply, error: unknown): Error {
  clearHead(reply)
  reply.code(statusOf(error))
  return error as Error
}

/** Answers in place of a reply whose commit failed. */
export function answerFailure(reply: FastifyReply, error: unknown): void {
  const { raw } = reply
  const second = reopen(reply)
  if (!raw.headersSent && !second.sent && !hasTimedOut(reply)) {
    clearHead(second)
    second.send(error)
    return
  }
  reply.log.error({ err: error }, 'The session could not be stored')
  if (raw.headersSent) return
  // Fastify runs no error handler for a reply that was hijacked or has timed out.
  raw.setHeader('content-type', 'text/plain; charset=utf-8')
  raw.end(STATUS_CODES[raw.statusCode])
}

function hasTimedOut({ request }: FastifyReply): boolean {
  return request.signal?.reason?.code === 'FST_ERR_HANDLER_TIMEOUT'
}

function clearHead(reply: FastifyReply): void {
  removeBodyHeaders({
    getHeaderNames: () => Object.keys(reply.getHeaders()),
    removeHeader: (name) => void reply.removeHeader(name),
  })
}
