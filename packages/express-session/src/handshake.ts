import type { MaybePromise } from '@sess/core'
import type { DropInExchange } from './exchange.ts'

/** What socket.io passes in place of a response when a WebSocket connects. */
export interface Handshake {
  getHeader(name: string): unknown
  setHeader(name: string, value: unknown): unknown
  writeHead(...args: unknown[]): unknown
}

export function isHandshake(response: object): response is Handshake {
  const { statusCode, getHeader, setHeader, writeHead } = Object(response)
  const methods = [getHeader, setHeader, writeHead]
  return statusCode === undefined && methods.every((method) => typeof method === 'function')
}

/**
 * Gives the handshake the session's cookie. socket.io calls `writeHead` just before it answers, and
 * cannot be made to wait then, so the session is committed ahead.
 */
export function joinHandshake(handshake: Handshake, exchange: DropInExchange): MaybePromise<void> {
  const { writeHead } = handshake
  handshake.writeHead = (...args) => {
    const cookies = exchange.handshakeCookies(handshake.getHeader('Set-Cookie'))
    if (cookies) handshake.setHeader('Set-Cookie', cookies)
    return writeHead.apply(handshake, args)
  }
  return exchange.commit(101)
}
