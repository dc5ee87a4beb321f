import { clearTimeout, setTimeout } from 'node:timers'
import type { Exchange } from '@sess/core'

/**
 * Most handlers end sooner, and their `signal` is left alone. Node's servers build it on demand,
 * and Deno aborts it at a WebSocket upgrade, before the response has its cookie.
 */
const GRACE = 500

/**
 * For bindings: commits if the client leaves, since its handler may then never answer. Call the
 * result when the handler has ended.
 */
export function watchClient(request: Request, exchange: Exchange<object>): () => void {
  let hasEnded = false
  const abandon = () => hasEnded || exchange.abandon()
  const timer = setTimeout(() => {
    if (request.signal.aborted) abandon()
    else request.signal.addEventListener('abort', abandon)
  }, GRACE)
  return () => {
    hasEnded = true
    clearTimeout(timer)
  }
}
