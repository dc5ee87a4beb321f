import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'

export function isHttp2(response: ServerResponse): boolean {
  return response.req?.httpVersionMajor === 2
}

/** Whether a server sends the response. Other hosts, such as Lambda's, collect it in memory. */
export function hasConnection(response: ServerResponse): boolean {
  return Boolean((response.req?.socket as { server?: unknown } | undefined)?.server)
}

export function hasClosed(response: ServerResponse): boolean {
  if (!isHttp2(response)) return response.destroyed
  return (response as unknown as Partial<Http2ServerResponse>).stream?.destroyed === true
}

/** Keeps a call of `destroy()` from overtaking held output. The result lets it through. */
export function putOffDestroy(target: { destroy(error?: Error): unknown }): () => void {
  const { destroy } = target
  let isAsked = false
  const later = (error?: Error) => {
    if (error) return destroy.call(target, error)
    isAsked = true
    return target
  }
  target.destroy = later
  return () => {
    target.destroy = destroy
    // After the replay, which follows in this tick.
    if (isAsked) Promise.resolve().then(() => target.destroy())
  }
}
