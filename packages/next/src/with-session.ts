import { inspect } from 'node:util'
import { type MaybePromise, type Session, SessionError, type SessionManager } from '@sess/core'
import { type SessionContext, withSession as withFetchSession } from '@sess/fetch'
import { refresh } from 'next/cache.js'
import { cookies } from 'next/headers.js'
import { NextResponse } from 'next/server.js'
import { enclose, enclosingContext, inTurn } from './calls.ts'
import {
  type CookieJar,
  checkManager,
  clientAddress,
  currentRequest,
  isWritable,
} from './request.ts'

export type { SessionContext }

type Outcome<Result> = { result: Result } | { thrown: unknown }

/**
 * Calls `action` with the session, in a server action or a route handler, and gives what it
 * returns. Changes are stored when it ends, also by `redirect()` or an error.
 */
export async function withSession<Result>(
  sessions: SessionManager,
  action: (context: SessionContext) => MaybePromise<Result>,
): Promise<Result> {
  checkManager(sessions, 'withSession')
  if (typeof action !== 'function') throw noAction()
  const jar = await cookies()
  if (!isWritable(jar)) throw inRender()
  const shared = enclosingContext(jar, sessions)
  return shared ? action(shared) : inTurn(jar, () => runAndCommit(sessions, jar, action))
}

async function runAndCommit<Result>(
  sessions: SessionManager,
  jar: CookieJar,
  action: (context: SessionContext) => MaybePromise<Result>,
): Promise<Result> {
  const request = await currentRequest(jar)
  let outcome = undefined as unknown as Outcome<Result>
  let changed = false
  const response = await withFetchSession(
    sessions,
    request,
    async (context) => {
      const before = describe(context.session)
      outcome = await settle(() => enclose({ jar, sessions, context }, () => action(context)))
      changed = describe(context.session) !== before
      return responseFor(outcome)
    },
    {
      ip: clientAddress(request),
      onError(thrown) {
        outcome = { thrown }
        changed = false
        return responseFor(outcome)
      },
    },
  )

  const own = 'result' in outcome && outcome.result instanceof Response ? outcome.result : undefined
  const ours = addedCookies(response, own)
  // Also when a response has them: it may never be sent, and the next call must find them.
  if (!(own && repeatsACookie(response))) for (const cookie of ours) jar.set(cookie)
  if (own) return response as Result
  if (changed && ours.length === 0) {
    const hasNewToken = response.headers.get('cache-control') === 'no-store'
    if (hasNewToken && response.status < 400) throw noResponse()
    renderAgain()
  }
  if ('thrown' in outcome) throw outcome.thrown
  return outcome.result
}

async function settle<Result>(action: () => MaybePromise<Result>): Promise<Outcome<Result>> {
  try {
    return { result: await action() }
  } catch (thrown) {
    return { thrown }
  }
}

/** The action's response, or a stand-in that collects the session's headers. */
function responseFor(outcome: Outcome<unknown>): Response {
  if ('result' in outcome)
    return outcome.result instanceof Response ? outcome.result : new Response()
  const isRedirect = String(Object(outcome.thrown).digest).startsWith('NEXT_REDIRECT')
  return new Response(null, { status: isRedirect ? 303 : 500 })
}

function addedCookies(response: Response, original: Response | undefined) {
  const theirs = original?.headers.getSetCookie() ?? []
  const lines = response.headers.getSetCookie().filter((line) => !theirs.includes(line))
  const headers = lines.map((line): [string, string] => ['set-cookie', line])
  return new NextResponse(null, { headers }).cookies.getAll()
}

/** Once the jar has changed, Next sends only one cookie of each name, whatever its path or domain. */
function repeatsACookie({ headers }: Response): boolean {
  const names = headers.getSetCookie().map((line) => line.split('=')[0])
  return new Set(names).size < names.length
}

/** Text that differs when a page would see a difference. */
function describe(session: Session): string {
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null }
  return inspect([session.id, { ...session }], whole)
}

/** Next renders the page after an action that sets a cookie. A change in a store sets none. */
function renderAgain(): void {
  try {
    refresh()
  } catch {
    // This is a route handler, which has no page.
  }
}

function noAction(): SessionError {
  return new SessionError(
    'SESS_INVALID_ARGUMENT',
    'withSession takes the manager and then a function: withSession(sessions, (context) => {}).',
  )
}

function inRender(): SessionError {
  return new SessionError(
    'SESS_UNSUPPORTED',
    'withSession() works in a server action or a route handler, where Next allows a cookie. In a page or a layout, read the session with getSession().',
  )
}

function noResponse(): SessionError {
  return new SessionError(
    'SESS_HEADERS_SENT',
    "This client keeps its session in a header, which only a Response can carry. Return the route's Response from the function that withSession() calls.",
  )
}
