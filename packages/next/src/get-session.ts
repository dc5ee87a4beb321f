import type { SessionManager } from '@sess/core'
import { requestFacts } from '@sess/fetch'
import * as cache from 'next/cache.js'
import { cookies } from 'next/headers.js'
import { enclosingContext } from './calls.ts'
import { type ReadonlySession, readOnlySession } from './read-only.ts'
import { type CookieJar, checkManager, currentRequest, isWritable } from './request.ts'

/** Each render has a jar of its own. */
const renders = new WeakMap<CookieJar, Map<SessionManager, Promise<ReadonlySession>>>()

/** The session, for reading. The pages and layouts of one render share one load. */
export async function getSession(sessions: SessionManager): Promise<ReadonlySession> {
  checkManager(sessions, 'getSession')
  const jar = await cookies()
  const shared = enclosingContext(jar, sessions)
  if (shared) return readOnlySession(shared.session)
  // An action or a route handler may change the session between two calls.
  if (isWritable(jar)) return load(sessions, jar)
  const loads = renders.get(jar) ?? new Map<SessionManager, Promise<ReadonlySession>>()
  const loading = loads.get(sessions) ?? load(sessions, jar)
  renders.set(jar, loads.set(sessions, loading))
  return loading
}

async function load(sessions: SessionManager, jar: CookieJar): Promise<ReadonlySession> {
  const request = await currentRequest(jar)
  // With Cache Components, Next refuses a look at the clock before this call, which 16.3 added.
  await Reflect.get(cache, 'io')?.()
  const exchange = await sessions.open(requestFacts(request, request, () => undefined))
  // No cookie can follow, so whatever needs one has to throw.
  exchange.responseHeaders()
  return readOnlySession(exchange.session)
}
