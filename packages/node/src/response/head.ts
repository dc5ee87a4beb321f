import { type OutgoingHttpHeader, type ServerResponse, validateHeaderValue } from 'node:http'
import { type Exchange, setSessionHeaders } from '@sess/core'
import { checkCall } from './calls.ts'

type Header = [name: string, value: OutgoingHttpHeader]

/** Sets the session's headers, and returns what is left to pass on of `writeHead`'s arguments. */
export function withSessionHeaders(
  exchange: Exchange<object>,
  response: ServerResponse,
  args: unknown[],
): unknown[] {
  if (response.headersSent) return args
  const head = new PendingHead(response, args)
  setSessionHeaders(exchange, head)
  return head.args
}

/**
 * The headers of a response and of its `writeHead` call, as one. Node sends those of the call
 * faster, so they move to the response only when one of them is asked for, or ours have to join.
 */
class PendingHead {
  args: unknown[]
  readonly #response: ServerResponse
  #given: object | undefined

  constructor(response: ServerResponse, args: unknown[]) {
    this.#response = response
    this.args = args
    this.#given = headersOf(args)
    if (Array.isArray(this.#given)) this.#apply()
  }

  getHeaderNames(): string[] {
    const names = this.#response.getHeaderNames()
    for (const name in this.#given) names.push(name.toLowerCase())
    return names
  }

  getHeader(name: string): OutgoingHttpHeader | undefined {
    for (const given in this.#given)
      if (given.length === name.length && given.toLowerCase() === name) this.#apply()
    return this.#response.getHeader(name)
  }

  setHeader(name: string, value: OutgoingHttpHeader): void {
    this.#apply()
    this.#response.setHeader(name, value)
  }

  #apply(): void {
    if (!this.#given) return
    applyHead(this.#response, this.args)
    this.args = [this.#response.statusCode]
    this.#given = undefined
  }
}

/** Puts the arguments of `writeHead` on the response, where more headers can join them. */
export function applyHead(response: ServerResponse, args: unknown[]): void {
  checkCall(response, { method: 'writeHead', args })
  const [status, reason] = args
  const hasReason = typeof reason === 'string'
  if (hasReason) validateHeaderValue('statusMessage', reason)
  const seen = new Set<string>()
  for (const [name, given] of entriesOf(headersOf(args))) {
    if (!name) continue
    // Appending would otherwise grow a list that the app may use again.
    const value = Array.isArray(given) ? [...given] : given
    if (seen.has(name.toLowerCase())) response.appendHeader(name, value as string)
    else response.setHeader(name, value)
    seen.add(name.toLowerCase())
  }
  response.statusCode = (status as number) | 0
  if (hasReason) response.statusMessage = reason
}

function headersOf(args: unknown[]): object | undefined {
  return (typeof args[1] === 'string' ? args[2] : (args[2] ?? args[1])) as object | undefined
}

/** Node takes an object, a list of pairs, or a flat list of names and values. */
function entriesOf(headers: object | undefined): Header[] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {})
  if (Array.isArray(headers[0])) return headers
  return headers.flatMap((name, i): Header[] => (i % 2 === 0 ? [[name, headers[i + 1]]] : []))
}
