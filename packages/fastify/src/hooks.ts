import type { Exchange, MaybePromise, SessionManager } from '@sess/core'
import { holdResponse, requestFacts } from '@sess/node'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { answerFailure, retract } from './failure.ts'
import { alreadyMounted, MOUNT, type Request } from './mount.ts'
import { markSent } from './sent.ts'

type Done = (error?: Error) => void

/** The `onRequest` hook. */
export function load(
  manager: SessionManager<FastifyRequest>,
  request: Request,
  reply: FastifyReply,
  done: Done,
) {
  if (request.routeOptions.config.session === false || manager.skips(request)) return done()
  // A parent that registers the plugin after its child did shows only here.
  const mount = request[MOUNT]
  if (mount) return done(mount.manager === manager ? undefined : alreadyMounted())

  let opened: MaybePromise<Exchange>
  try {
    opened = manager.open(requestFacts(request.raw, request))
  } catch (error) {
    return refuse(request, reply, error, done)
  }
  if (!(opened instanceof Promise)) return attach(manager, opened, reply, done)
  opened.then(
    (exchange) => attach(manager, exchange, reply, done),
    (error) => refuse(request, reply, error, done),
  )
}

function refuse({ raw }: Request, reply: FastifyReply, error: unknown, done: Done): void {
  // Node lets go of an upgrade's socket, and the hook of @fastify/websocket may not have run yet.
  if (Reflect.get(raw, 'upgrade')) reply.raw.once('finish', () => raw.socket.destroy())
  done(retract(reply, error))
}

function attach(manager: object, exchange: Exchange, reply: FastifyReply, done: Done): void {
  const request: Request = reply.request
  const hold = holdResponse(
    reply.raw,
    exchange,
    (error) => answerFailure(reply, error),
    () => markSent(reply),
  )
  request[MOUNT] = { manager, exchange, hold }
  if (request.raw.headers.upgrade !== undefined) {
    // @fastify/websocket hijacks the reply and answers on the socket, which the hold cannot see.
    const { hijack } = reply
    reply.hijack = () => {
      if (Reflect.get(request, 'ws')) {
        exchange.abandon()
        hold.open()
      }
      return hijack.call(reply)
    }
  }
  done()
}

/**
 * The `onSend` hook. It must not wait for the store: until the last such hook is done, Fastify takes
 * the request for unanswered and goes on to the route's handler. The hold waits instead.
 */
export function expectBody(request: Request, _reply: FastifyReply, _payload: unknown, done: Done) {
  request[MOUNT]?.hold.commitAtHead()
  done()
}
