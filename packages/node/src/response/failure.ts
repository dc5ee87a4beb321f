import type { ServerResponse } from 'node:http'
import { setTimeout } from 'node:timers'
import { chunkOf, refuse } from './calls.ts'
import { isHttp2 } from './connection.ts'

type Send = (...args: unknown[]) => unknown

/** What describes the answer that the handler meant to give, or lets a cache keep it. */
const BODY_HEADER =
  /^(content-(?!security-policy).*|transfer-encoding|trailer|accept-ranges|etag|last-modified|location|refresh|expires|(.*-)?cache-control|surrogate-control)$/

/** How long the error handler has to answer, after an end that may have been its own. */
const PATIENCE = 1000

/** For bindings: the HTTP status that `error` asks for, or 500. */
export function statusOf(error: unknown): number {
  const status = (error as { status?: unknown } | null | undefined)?.status
  return typeof status === 'number' && status >= 400 && status < 600 ? status : 500
}

/** For bindings: removes the headers that belong to an answer that will not be sent. */
export function removeBodyHeaders(
  response: Pick<ServerResponse, 'getHeaderNames' | 'removeHeader'>,
): void {
  for (const name of response.getHeaderNames())
    if (BODY_HEADER.test(name)) response.removeHeader(name)
}

/**
 * Takes an unsent response from its handler and gives it to the error handler. `write` and `end`
 * go past the wrappers of later middleware, such as compression, which have seen a response already.
 */
export function handOver(
  response: ServerResponse,
  error: unknown,
  handlerHasEnded: boolean,
  inner: { write: Send; end: Send },
): void {
  removeBodyHeaders(response)
  response.statusCode = statusOf(error)
  if (!isHttp2(response)) response.statusMessage = ''

  // A handler that was streaming goes on writing. It cannot set a status or a header any more, so
  // whoever does that is the error handler.
  let errorHandler: 'awaited' | 'running' | 'pausing' = handlerHasEnded ? 'running' : 'awaited'
  if (!handlerHasEnded) {
    onHeadChange(response, () => {
      errorHandler = 'running'
      Promise.resolve().then(() => {
        errorHandler = 'pausing'
      })
    })
  }
  const accepts = (args: unknown[]) => {
    // An end with no body, while the error handler is still making its own, is the stream's.
    const isStrayEnd = errorHandler === 'pausing' && !chunkOf(args) && !response.headersSent
    if (errorHandler !== 'awaited' && !isStrayEnd && !response.writableEnded) return true
    refuse(args, error)
    return false
  }
  response.write = (...args: unknown[]) => accepts(args) && !!inner.write.apply(response, args)
  response.end = (...args: unknown[]) => {
    if (accepts(args)) inner.end.apply(response, args)
    else setTimeout(() => response.headersSent || inner.end.call(response), PATIENCE).unref()
    return response
  }
}

function onHeadChange(response: ServerResponse, listener: () => void): void {
  const { statusCode, setHeader } = response
  Object.defineProperty(response, 'statusCode', {
    configurable: true,
    get: () => statusCode,
    set(status: number) {
      Reflect.deleteProperty(response, 'statusCode')
      response.statusCode = status
      listener()
    },
  })
  response.setHeader = (name, value) => {
    listener()
    return setHeader.call(response, name, value)
  }
}
