import type { Exchange } from '../contracts/exchange.ts'

/** A response's headers, by the methods that Node gives them. Names are in lower case. */
export interface OutgoingHeaders {
  getHeader(name: string): unknown
  getHeaderNames(): string[]
  setHeader(name: string, value: string | string[]): unknown
}

/** A CDN obeys these in place of `Cache-Control`: RFC 9213's targeted fields, and older ones. */
const CDN_DIRECTIVES = /-cache-control$|^(surrogate|edge)-control$/
/** nginx's own, which holds seconds. */
const NGINX_LIFETIME = 'x-accel-expires'

const FORBIDS_SHARING = /(^|,)\s*(no-store|private)\s*(,|$)/i
const INVITES_CACHING = /\b(public|max-age|s-maxage|cache-maxage)\b/i

/**
 * For bindings: sets the session's cookie on a response, and keeps shared caches from passing it,
 * or a signed-in page, to someone else. Call it once, when the app's own headers are final.
 */
export function setSessionHeaders(exchange: Exchange<object>, response: OutgoingHeaders): void {
  // Asked twice, so that a response with nothing to add is not looked at.
  const ours =
    exchange.responseHeaders() && exchange.responseHeaders(response.getHeader('set-cookie'))
  for (const [name, value] of Object.entries(ours ?? {})) {
    // Once each, as an error handler's response may follow one that Node has refused.
    const isList = Array.isArray(value) && value.length > 1
    if (value.length > 0) response.setHeader(name, isList ? [...new Set(value)] : value)
  }
  if (ours?.['cache-control']) forbidCdnCaching(response)
  else if (exchange.variesBy && isShareable(response)) addVary(response, exchange.variesBy)
}

function forbidCdnCaching(response: OutgoingHeaders): void {
  for (const name of response.getHeaderNames()) {
    if (name === NGINX_LIFETIME) response.setHeader(name, '0')
    else if (CDN_DIRECTIVES.test(name)) response.setHeader(name, 'no-store')
  }
}

function isShareable(response: OutgoingHeaders): boolean {
  const text = (name: string) => String(response.getHeader(name) ?? '')
  return response.getHeaderNames().some((name) => {
    if (name === NGINX_LIFETIME) return text(name) !== '0'
    if (name === 'expires') return !FORBIDS_SHARING.test(text('cache-control'))
    if (!name.endsWith('-control') || !(name === 'cache-control' || CDN_DIRECTIVES.test(name)))
      return false
    return INVITES_CACHING.test(text(name)) && !FORBIDS_SHARING.test(text(name))
  })
}

function addVary(response: OutgoingHeaders, names: readonly string[]): void {
  const theirs = String(response.getHeader('vary') ?? '')
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean)
  const covers = (name: string) =>
    theirs.some((given) => given === '*' || given.toLowerCase() === name.toLowerCase())
  const missing = names.filter((name) => !covers(name))
  if (missing.length > 0) response.setHeader('vary', [...theirs, ...missing].join(', '))
}
