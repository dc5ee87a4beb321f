import type { ServerResponse } from 'node:http'
import { hasConnection, isHttp2, putOffDestroy } from './connection.ts'

const FACADE = Symbol('facade')

interface Faced extends ServerResponse {
  [FACADE]: Facade
}

type HeaderMethod = 'setHeader' | 'appendHeader' | 'removeHeader'

/** An accessor that is true while the facade shows `flag`, and otherwise Node's own. */
const showing = (name: string, flag: 'isUp' | 'isFull' | 'hasEnded'): PropertyDescriptor => ({
  configurable: true,
  get(this: Faced) {
    return this[FACADE][flag] || Reflect.get(Object.getPrototypeOf(this), name, this)
  },
})

const refusing = (method: HeaderMethod, verb: string) =>
  function (this: Faced, ...args: unknown[]) {
    const { isUp, inner } = this[FACADE]
    if (isUp) throw headersSentError(this, verb)
    return Reflect.apply(inner[method], this, args)
  }

// Shared by all responses, which keeps their shapes alike and allocates nothing.
const HEADERS_SENT = showing('headersSent', 'isUp')
const NEED_DRAIN = showing('writableNeedDrain', 'isFull')
const HTTP2_ENDED = {
  finished: showing('finished', 'hasEnded'),
  writableEnded: showing('writableEnded', 'hasEnded'),
}
const SET_HEADER = refusing('setHeader', 'set')
const APPEND_HEADER = refusing('appendHeader', 'append')
const REMOVE_HEADER = refusing('removeHeader', 'remove')

/** Makes a response whose output is held back look as it would if that output had gone. */
export class Facade {
  isUp = false
  isFull = false
  hasEnded = false
  /** The status when the facade went up. Later changes come too late. */
  status = 0
  readonly inner: Pick<ServerResponse, HeaderMethod>
  readonly #response: ServerResponse
  #allowDestroy: (() => void) | undefined

  private constructor(response: Faced) {
    const { setHeader, appendHeader, removeHeader } = response
    this.inner = { setHeader, appendHeader, removeHeader }
    this.#response = response
    response[FACADE] = this
    Object.defineProperty(response, 'headersSent', HEADERS_SENT)
    response.setHeader = SET_HEADER
    response.appendHeader = APPEND_HEADER
    response.removeHeader = REMOVE_HEADER
  }

  /** Shows the head as sent. A response has one facade, however often it is held. */
  static raise(response: ServerResponse): Facade {
    const facade = (response as Partial<Faced>)[FACADE] ?? new Facade(response as Faced)
    facade.isUp = true
    facade.status = response.statusCode
    return facade
  }

  showFull(): void {
    if (this.isFull || !('writableNeedDrain' in this.#response)) return
    this.isFull = true
    Object.defineProperty(this.#response, 'writableNeedDrain', NEED_DRAIN)
  }

  showEnded(): void {
    const response = this.#response
    this.isFull = false
    if (this.#allowDestroy) return
    const isConnected = hasConnection(response)
    // Frameworks that meet an error after the answer, and `server.close()`, destroy one of these.
    const hasOwnSocket = isConnected && !isHttp2(response)
    this.#allowDestroy = putOffDestroy((hasOwnSocket && response.socket) || response)
    // A host that collects the response in memory takes these flags to mean that all is there.
    if (!isConnected) return
    this.hasEnded = true
    if (isHttp2(response)) Object.defineProperties(response, HTTP2_ENDED)
    else response.finished = true
  }

  lower(): void {
    const response = this.#response
    if (this.hasEnded && !isHttp2(response)) response.finished = false
    response.statusCode = this.status
    this.isUp = this.isFull = this.hasEnded = false
    this.#allowDestroy?.()
    this.#allowDestroy = undefined
  }
}

export function headersSentError(response: ServerResponse, verb: string): Error {
  const code = isHttp2(response) ? 'ERR_HTTP2_HEADERS_SENT' : 'ERR_HTTP_HEADERS_SENT'
  const message = `Cannot ${verb} headers after they are sent to the client`
  return Object.assign(new Error(message), { code })
}
