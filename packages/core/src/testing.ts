import { SessionError } from './contracts/errors.ts'
import type { SessionManager } from './contracts/manager.ts'
import type { SessionValues } from './contracts/session.ts'
import { isObject } from './records/own.ts'
import { exchangeOf } from './session/session-base.ts'

/**
 * For tests: stores a session that holds `data`, and gives the `Cookie` header for it. Pass
 * `{ secure: true }` if the test's requests come over HTTPS, or say so in `X-Forwarded-Proto`.
 */
export async function cookieFor(
  sessions: SessionManager<never>,
  data: SessionValues,
  { secure = false }: { secure?: boolean | undefined } = {},
): Promise<string> {
  checkManager(sessions, 'cookieFor(sessions, data)')
  if (!isObject(data) || Array.isArray(data)) {
    throw new SessionError(
      'SESS_INVALID_ARGUMENT',
      "cookieFor() takes the session's data as an object.",
    )
  }
  const exchange = await sessions.open({ headers: {}, tls: secure })
  exchange.assign(data)
  await exchange.session.save()
  const lines = exchange.responseHeaders()?.['set-cookie'] ?? []
  return lines.map((line) => line.split(';', 1)[0]).join('; ')
}

/**
 * For tests: the data of the session that a `Cookie` header leads to, or `undefined` if there is
 * none. It also takes a response's `Set-Cookie` lines. It does not renew the session.
 */
export async function dataFor(
  sessions: SessionManager<never>,
  cookie: string | readonly string[] | null | undefined,
): Promise<SessionValues | undefined> {
  checkManager(sessions, 'dataFor(sessions, cookie)')
  const exchange = await sessions.open({ headers: { cookie: cookie ?? undefined }, tls: false })
  const { standing, objects } = exchangeOf(exchange.session, 'dataFor()').current
  return standing.is === 'stored' ? (objects.current.copy() as SessionValues) : undefined
}

function checkManager(sessions: unknown, call: string): void {
  if (typeof (sessions as Partial<SessionManager> | null | undefined)?.open === 'function') return
  throw new SessionError(
    'SESS_INVALID_ARGUMENT',
    `${call} takes the manager that the app uses. Make it with createSessions(options), and mount that.`,
  )
}
