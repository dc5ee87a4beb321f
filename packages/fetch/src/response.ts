import { isUtf8 } from 'node:buffer'
import { type Exchange, setSessionHeaders } from '@sess/core'
import { BodyReader, wholeBody } from './body.ts'

type HeaderChanges = Array<[name: string, value: string | string[]]>

/**
 * For bindings: commits, and gives the response to send in place of `response`. It has the
 * session's headers, and a streamed body commits again before it ends.
 */
export async function commitResponse(
  exchange: Exchange<object>,
  response: Response,
): Promise<Response> {
  const whole = wholeBody(response)
  if (whole === undefined) return commitAroundBody(exchange, response)
  const committing = exchange.commit(response.status)
  if (committing) await committing
  const changes = sessionHeaders(exchange, response.headers)
  if (changes.length === 0) return response
  // Deno knows the response to a WebSocket upgrade by its identity, and workerd by its `webSocket`.
  if (response.status === 101 && !Reflect.get(response, 'webSocket'))
    return apply(changes, response)
  // A copy, because the original may be immutable, or a constant that every visitor is sent.
  return apply(changes, new Response(whole, response))
}

async function commitAroundBody(exchange: Exchange<object>, response: Response) {
  const { status, headers } = response
  const body = new BodyReader(response.body as ReadableStream<Uint8Array>)
  const whole = await body.whole()
  try {
    await exchange.commit(status)
  } catch (error) {
    body.cancel(error)
    throw error
  }
  const length = Number(headers.get('content-length'))
  const copy = new Response(whole ?? body.stream(exchange, status, length), response)
  // Bun gives a string its type only when it sends it, and would send these bytes as a download.
  if ('Bun' in globalThis && whole?.length && !headers.has('content-type') && isUtf8(whole))
    copy.headers.set('content-type', 'text/plain;charset=utf-8')
  return apply(sessionHeaders(exchange, headers), copy)
}

function sessionHeaders(exchange: Exchange<object>, headers: Headers): HeaderChanges {
  const changes: HeaderChanges = []
  setSessionHeaders(exchange, {
    getHeaderNames: () => [...headers.keys()],
    getHeader: (name) =>
      name === 'set-cookie' ? headers.getSetCookie() : (headers.get(name) ?? undefined),
    setHeader: (name, value) => changes.push([name, value]),
  })
  return changes
}

function apply(changes: HeaderChanges, response: Response): Response {
  for (const [name, values] of changes) {
    response.headers.delete(name)
    for (const value of [values].flat()) response.headers.append(name, value)
  }
  return response
}
