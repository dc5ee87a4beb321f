import { callBack } from '@sess/core'
import { middlewareFor, mount, type NodeRequest, type NodeResponse, requestFacts } from '@sess/node'
import { type Handshake, isHandshake, joinHandshake } from './handshake.ts'
import { type SessionOptions, settingsOf } from './options.ts'
import { DropInSource } from './source.ts'

/** For Express, Connect and plain `node:http`. */
export type Middleware = (
  request: NodeRequest,
  response: NodeResponse,
  next: (error?: unknown) => void,
) => void

/** express-session's middleware: the same options, cookies and records. */
export function session(options?: SessionOptions): Middleware {
  const source = new DropInSource(settingsOf(options ?? {}))
  const serve = middlewareFor(source)

  async function serveHandshake(request: NodeRequest, handshake: Handshake): Promise<void> {
    if (source.skips(request)) return
    const exchange = await source.open(requestFacts(request))
    mount(request, source, exchange)
    await joinHandshake(handshake, exchange)
  }

  return function session(request, response, next) {
    if (isHandshake(response)) callBack(serveHandshake(request, response), next)
    else serve(request, response, next)
  }
}
