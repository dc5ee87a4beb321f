import { SessionError } from '@sess/core'

/** The headers that describe an answer's content, or allow a cache to keep it. */
const OF_THE_ANSWER = [
  /^content-(?!security-policy)/,
  /(^|-)(cache|surrogate)-control$/,
  /^(accept-ranges|etag|expires|last-modified|location|refresh|trailer|transfer-encoding)$/,
]

/** What is left of an answer that will not be sent: headers such as those of CORS. */
export function retract({ headers }: Response): Response {
  const kept = [...headers].filter(([name]) => !OF_THE_ANSWER.some((kind) => kind.test(name)))
  return new Response(null, { status: 500, headers: kept })
}

/** Hono's default error handler sends 500 for an error that has no `getResponse`. */
export function withStatus(error: unknown): unknown {
  if (!(error instanceof SessionError)) return error
  const getResponse = () => {
    // That handler logs only the errors that it answers by itself.
    console.error(error)
    const text = error.status === 503 ? 'Service Unavailable' : 'Internal Server Error'
    return new Response(text, { status: error.status })
  }
  return Object.defineProperty(error, 'getResponse', { value: getResponse, configurable: true })
}
