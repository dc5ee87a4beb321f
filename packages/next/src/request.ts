import { SessionError, type SessionManager } from '@sess/core'
import { type cookies, headers } from 'next/headers.js'
import { NextRequest } from 'next/server.js'

export type CookieJar = Awaited<ReturnType<typeof cookies>>

/** A render is given the request's cookies, which have a `size`, and an action the response's. */
export function isWritable(jar: CookieJar): boolean {
  return !('size' in jar)
}

/** The request being served, with the cookies that an action has set since it arrived. */
export async function currentRequest(jar: CookieJar): Promise<Request> {
  // Next tells no URL here. It does add X-Forwarded-Proto, which is all that the engine needs.
  const request = new NextRequest('http://localhost', { headers: [...(await headers())] })
  const changed = changedCookies(jar, request)
  if (changed.length === 0) return request
  // The rest stays as it was sent, because the jar keeps only one cookie of each name.
  const pairs = [
    ...changed.map(({ name, value }) => `${name}=${encodeURIComponent(value ?? '')}`),
    ...(request.headers.get('cookie') ?? '')
      .split(';')
      .filter((pair) => !changed.some(({ name }) => pair.trimStart().startsWith(`${name}=`))),
  ]
  request.headers.set('cookie', pairs.join('; '))
  return request
}

/** The cookies that have been set or cleared since `request` arrived. */
export function changedCookies(
  jar: CookieJar,
  request: NextRequest,
): ReturnType<CookieJar['getAll']> {
  return jar.getAll().filter(({ name, value }) => request.cookies.get(name)?.value !== value)
}

/** Next fills this header in from the connection, unless a proxy has. */
export function clientAddress({ headers }: Request): string | undefined {
  return headers.get('x-forwarded-for')?.split(',')[0]?.trim()
}

export function checkManager(sessions: SessionManager, caller: string): void {
  if (typeof sessions?.open === 'function') return
  throw new SessionError(
    'SESS_INVALID_ARGUMENT',
    `${caller} takes the manager from createSessions() as its first argument.`,
  )
}
