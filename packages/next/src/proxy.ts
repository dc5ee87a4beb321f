import { type MaybePromise, SessionError, type SessionManager } from '@sess/core'
import { withSession } from '@sess/fetch'
import { cookies } from 'next/headers.js'
import { type NextFetchEvent, NextRequest, NextResponse } from 'next/server.js'
import { changedCookies, checkManager } from './request.ts'

type OwnProxy = (
  request: NextRequest,
  event: NextFetchEvent,
  // biome-ignore lint/suspicious/noConfusingVoidType: as Next types a proxy that returns nothing
) => MaybePromise<Response | null | void>

const CACHE_DIRECTIVES = /(^|-)(cache|surrogate|edge)-control$/

/**
 * A proxy that renews the session's deadline and cookie, which a page cannot. It then calls the
 * app's `own` proxy, and adds the cookie to its answer.
 */
export function sessionProxy(
  sessions: SessionManager,
  own?: OwnProxy,
): (request: NextRequest, event: NextFetchEvent) => Promise<Response> {
  checkManager(sessions, 'sessionProxy')
  return async (request, event) => {
    const renewed = await renew(sessions, request)
    const arrived = new NextRequest(request.url, { headers: request.headers })
    const answer = (await own?.(request, event)) ?? NextResponse.next()
    const jar = own && (await cookies())
    const changed = jar ? changedCookies(jar, arrived) : []
    if (renewed.length === 0 && changed.length === 0) return answer

    const response = withCookiesFirst(renewed, answer)
    if (jar && changed.length > 0) {
      // The page sees a cookie that `withSession` has set only if it is set on a NextResponse too.
      for (const cookie of changed) response.cookies.set(cookie)
      // Next sends a jar that has changed in place of the response's cookies.
      for (const cookie of response.cookies.getAll()) jar.set(cookie)
    }
    // Otherwise a static page would keep its lifetime of a year, with this visitor's cookie on it.
    for (const name of ['cache-control', ...response.headers.keys()])
      if (CACHE_DIRECTIVES.test(name)) response.headers.set(name, 'no-store')
    return response
  }
}

/** A browser keeps the last cookie of a name, so the answer's own prevail over `lines`. */
function withCookiesFirst(lines: string[], answer: Response): NextResponse {
  const headers = new Headers(lines.map((line): [string, string] => ['set-cookie', line]))
  for (const [name, value] of answer.headers) headers.append(name, value)
  const { status, statusText } = answer
  return new NextResponse(answer.body, { status, statusText, headers })
}

/** The cookies that a response with no change to the session would get. */
async function renew(sessions: SessionManager, request: Request): Promise<string[]> {
  // A server action is a POST, and its `withSession` renews the session by itself.
  if (request.method !== 'GET' && request.method !== 'HEAD') return []
  try {
    return (await withSession(sessions, request, () => new Response())).headers.getSetCookie()
  } catch (error) {
    // Pages that need no session stay up. The others meet the outage when they load theirs.
    if (error instanceof SessionError && error.status === 503) return []
    throw error
  }
}
