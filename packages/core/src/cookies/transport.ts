import type { RequestFacts } from '../contracts/exchange.ts'

// The first element of each header is the hop nearest to the browser.
const X_FORWARDED_SECURE = /^[ \t]*(https|wss)[ \t]*(,|$)/i
const FORWARDED_SECURE = /^(?:[^,;]*;)*[ \t]*proto="?(https|wss)"?[ \t]*([;,]|$)/i

/** Needs no list of trusted proxies: a false "https" only gets its sender a stricter cookie. */
export function cameOverHttps({ tls, headers }: RequestFacts): boolean {
  if (tls) return true
  const proto = headers['x-forwarded-proto']
  if (proto !== undefined && X_FORWARDED_SECURE.test(String(proto))) return true
  return headers.forwarded !== undefined && FORWARDED_SECURE.test(String(headers.forwarded))
}
