import { AssertionError } from 'node:assert'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import https from 'node:https'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import type { SessionEvent, SessionOptions } from '@sess/core'
import { Barrier } from './barrier.ts'
import type { BindingAnswer, BindingRequest, ServeBinding } from './contract.ts'

/** Only a binding that hangs gets near this. */
const PATIENCE = 20_000

/** A pre-shared key gives real TLS with no certificate. */
const KEY = randomBytes(32)
const TLS = { ciphers: 'PSK-AES128-GCM-SHA256', maxVersion: 'TLSv1.2' } as const
const TLS_SERVER = { ...TLS, pskCallback: () => KEY }
const TLS_CLIENT = {
  ...TLS,
  pskCallback: () => ({ psk: KEY, identity: 'suite' }),
  checkServerIdentity: () => undefined,
}

/** What the server does for one request. */
export type Action<T = unknown> = (request: BindingRequest, answer: Answer) => T | Promise<T>

/** An action that can make its client hang up. `leave` resolves once the server has noticed. */
export type LeavingAction = (
  request: BindingRequest,
  answer: Answer,
  leave: () => Promise<void>,
) => unknown

export class Answer implements BindingAnswer {
  status = 200
  headers: BindingAnswer['headers'] = {}
  body: BindingAnswer['body'] = 'done'
  /** Opens when the client has the response's headers. */
  readonly received = new Barrier()

  /** Sends the body in two parts, and runs `midway` once the client has heard of the first. */
  stream(midway: () => unknown = () => {}): void {
    const { opened } = this.received
    async function* parts() {
      yield 'first '
      await opened
      await midway()
      yield 'last'
    }
    this.body = Readable.from(parts(), { objectMode: false })
  }
}

export interface Reply<T = unknown> {
  status: number
  headers: IncomingHttpHeaders
  cookies: string[]
  /** `undefined` if the body broke off. */
  text: string | undefined
  /** What the action returned. */
  value: T
}

/** Request headers. A name that is given a list is sent once for each item. */
export type Headers = Record<string, string | string[]>

/** The binding's app on a loopback port. Each request runs an action of its own. */
export class Site {
  readonly errors: unknown[] = []
  readonly events: SessionEvent[] = []
  readonly #routes = new Map<string, (request: BindingRequest) => Promise<BindingAnswer>>()
  readonly #tls: boolean
  readonly #server: http.Server

  constructor(tls: boolean) {
    this.#tls = tls
    this.#server = tls ? https.createServer(TLS_SERVER) : http.createServer()
  }

  async start(serve: ServeBinding, options: SessionOptions): Promise<void> {
    const listener = await serve({
      options: { onEvent: (event) => this.events.push(event), ...options },
      handle: async (request) => {
        const route = this.#routes.get(request.url ?? '')
        if (route) return route(request)
        throw new TypeError(`handle() takes a request whose url is its path, not ${request.url}.`)
      },
      report: (error) => void this.errors.push(error),
    })
    await once(this.#server.on('request', listener).listen(0, '127.0.0.1'), 'listening')
  }

  stop(): void {
    this.#server.close()
    this.#server.closeAllConnections()
  }

  /** The codes of the errors that have reached the error handler since the last call. */
  takeErrorCodes(): unknown[] {
    return this.errors.splice(0).map((error) => Object(error).code)
  }

  saw(type: SessionEvent['type']): boolean {
    return this.events.some((event) => event.type === type)
  }

  async send<T>(action: Action<T>, headers: Headers, method = 'GET'): Promise<Reply<T>> {
    const answer = new Answer()
    const path = `/${this.#routes.size}`
    let value: T | undefined
    this.#routes.set(path, async (request) => {
      value = await action(request, answer)
      return answer
    })

    const signal = AbortSignal.timeout(PATIENCE)
    try {
      const response = await this.#request(path, method, headers, signal)
      answer.received.open()
      const text = await textOf(response)
      signal.throwIfAborted()
      const cookies = response.headers['set-cookie'] ?? []
      const status = response.statusCode as number
      return { status, headers: response.headers, cookies, text, value: value as T }
    } catch (error) {
      if (!signal.aborted) throw error
      throw new AssertionError({ message: `A response did not end within ${PATIENCE} ms.` })
    }
  }

  /** Resolves when the client has left. The action may go on after that. */
  async sendAndLeave(action: LeavingAction, headers: Headers): Promise<void> {
    const answer = new Answer()
    const path = `/${this.#routes.size}`
    const [client, closed] = [new AbortController(), new Barrier()]
    const watch = ({ url }: IncomingMessage, response: http.ServerResponse) => {
      if (url === path) response.once('close', closed.open)
    }
    this.#server.prependListener('request', watch)
    this.#routes.set(path, async (request) => {
      await action(request, answer, () => {
        client.abort()
        return closed.opened
      })
      return answer
    })
    const signal = AbortSignal.any([client.signal, AbortSignal.timeout(PATIENCE)])
    await this.#request(path, 'GET', headers, signal).catch(() => {})
    this.#server.off('request', watch)
    if (!client.signal.aborted) throw new AssertionError({ message: 'A handler did not run.' })
    await closed.opened
  }

  async #request(path: string, method: string, given: Headers, signal: AbortSignal) {
    const { port } = this.#server.address() as AddressInfo
    // As a flat list, because Node would join several Cookie headers into one.
    const headers = Object.entries({ host: `127.0.0.1:${port}`, ...given }).flatMap(
      ([name, values]) => [values].flat().flatMap((value) => [name, value]),
    )
    const options = { host: '127.0.0.1', port, path, method, headers, signal, agent: false }
    const request = this.#tls ? https.request({ ...options, ...TLS_CLIENT }) : http.request(options)
    // An error after the headers also breaks the body, which is where it counts.
    const [response] = await once(request.on('error', () => {}).end(), 'response')
    return response as IncomingMessage
  }
}

function textOf(response: IncomingMessage): Promise<string | undefined> {
  return response.toArray().then(
    (chunks) => Buffer.concat(chunks).toString(),
    () => undefined,
  )
}
