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
    const renewal = await renew(sessions, request)
    const answer = own ? await callOwn(own, request, event) : NextResponse.next()
    if (!renewal?.has('set-cookie')) return answer

    const response = new Response(answer.body, answer)
    // A browser keeps the last cookie of a name, so ours go first and the app's prevail.
    const lines = [...renewal.getSetCookie(), ...answer.headers.getSetCookie()]
    response.headers.delete('set-cookie')
    for (const line of lines) response.headers.append('set-cookie', line)
    for (const [name, value] of renewal)
      if (name.endsWith('-control')) response.headers.set(name, value)
    return response
  }
}

async function callOwn(own: OwnProxy, request: NextRequest, event: NextFetchEvent) {
  const arrived = new NextRequest(request.url, { headers: request.headers })
  const answer = (await own(request, event)) ?? NextResponse.next()
  const changed = changedCookies(await cookies(), arrived)
  if (changed.length === 0) return answer
  // The page sees a cookie that `withSession` has set only if it is set on a NextResponse too.
  const response = new NextResponse(answer.body, answer)
  for (const cookie of changed) response.cookies.set(cookie)
  return response
}

/** The headers that a response with no change to the session would get. */
async function renew(sessions: SessionManager, request: Request): Promise<Headers | undefined> {
  // A server action is a POST, and its `withSession` renews the session by itself.
  if (request.method !== 'GET' && request.method !== 'HEAD') return undefined
  try {
    return (await withSession(sessions, request, () => new Response())).headers
  } catch (error) {
    // Pages that need no session stay up. The others meet the outage when they load theirs.
    if (error instanceof SessionError && error.status === 503) return undefined
    throw error
  }
}
