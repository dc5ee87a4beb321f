import { ServerResponse } from 'node:http'
import { isHttp2 } from './connection.ts'

export type Method = 'writeHead' | 'flushHeaders' | 'write' | 'end'

/** A call that sends something. */
export interface Call {
  readonly method: Method
  readonly args: unknown[]
}

export function chunkOf([chunk]: unknown[]): string | Uint8Array | undefined {
  return typeof chunk === 'string' || chunk instanceof Uint8Array ? chunk : undefined
}

export function byteLength(args: unknown[]): number {
  const encoding = typeof args[1] === 'string' ? (args[1] as BufferEncoding) : undefined
  return Buffer.byteLength(chunkOf(args) ?? '', encoding)
}

/** Tells the callback of a call that will never be made. */
export function refuse(args: unknown[], error: unknown): void {
  const callback = args.at(-1)
  if (typeof callback === 'function') process.nextTick(callback, error)
}

/** Throws what Node would for this call, now, while the caller can still catch it. */
export function checkCall(response: ServerResponse, { method, args }: Call): void {
  const [first] = args
  const hasChunk = method === 'write' || (method === 'end' && first && typeof first !== 'function')
  if (hasChunk && chunkOf(args) === undefined) new ServerResponse(response.req).write(first)
  const status = (method === 'writeHead' ? first : response.statusCode) as number
  // HTTP/2 checks a status when it is set.
  if (!(status >= 100 && status < 1000) && !isHttp2(response))
    new ServerResponse(response.req).writeHead(status)
  const flatHeaders = method === 'writeHead' && args.find(Array.isArray)
  if (flatHeaders && flatHeaders.length % 2 === 1 && !Array.isArray(flatHeaders[0]))
    new ServerResponse(response.req).writeHead(status, flatHeaders)
}
