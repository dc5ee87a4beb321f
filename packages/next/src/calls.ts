// An action may call `withSession` through several helpers. If each loaded and committed a session
// of its own at the same time, the last cookie would undo the other changes.

import { AsyncLocalStorage } from 'node:async_hooks'
import type { SessionManager } from '@sess/core'
import type { SessionContext } from '@sess/fetch'
import type { CookieJar } from './request.ts'

interface Call {
  readonly jar: CookieJar
  readonly sessions: SessionManager
  readonly context: SessionContext
  hasEnded: boolean
}

/** The calls around the running code, innermost first. */
const enclosing = new AsyncLocalStorage<Call[]>()
/** The latest task of a request, or of a call that has calls on other managers inside it. */
const latest = new WeakMap<CookieJar | Call, Promise<unknown>>()

function openCalls(jar: CookieJar): Call[] {
  return enclosing.getStore()?.filter((call) => call.jar === jar && !call.hasEnded) ?? []
}

/** The context of the `withSession` that the running code is inside, if any. */
export function enclosingContext(
  jar: CookieJar,
  sessions: SessionManager,
): SessionContext | undefined {
  return openCalls(jar).find((call) => call.sessions === sessions)?.context
}

/** Runs `action`, and until it ends gives `context` to the code inside it. */
export async function enclose<Result>(
  { jar, sessions, context }: Omit<Call, 'hasEnded'>,
  action: () => Result,
): Promise<Awaited<Result>> {
  const call = { jar, sessions, context, hasEnded: false }
  try {
    return await enclosing.run([call, ...openCalls(jar)], action)
  } finally {
    call.hasEnded = true
  }
}

/** Runs `task` when those that were started beside it have ended. */
export function inTurn<Result>(jar: CookieJar, task: () => Promise<Result>): Promise<Result> {
  const owner = openCalls(jar)[0] ?? jar
  const result = latest.get(owner)?.then(task, task) ?? task()
  latest.set(owner, result)
  return result
}
