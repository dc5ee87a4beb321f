import { createSessions as createAny } from '@sess/base'
import {
  type Exchange,
  type MaybePromise,
  type Session,
  SessionError,
  type SessionManager,
  type SessionOptions,
} from '@sess/core'
import { requestFacts } from './request.ts'
import { commitResponse } from './response.ts'
import { watchClient } from './watch-client.ts'

/** What a handler gets. Read `session` from it each time: `regenerate` puts a new object there. */
export interface SessionContext {
  get session(): Session
  /** `null` destroys the session, and an object replaces its data. */
  set session(value: object | null)
}

export interface WithSessionOptions {
  /** The client's address, for `listByUser`. A `Request` does not know it. */
  ip?: string | undefined
  /** Answers when the store or the handler fails. Its response gets the session's cookie. */
  onError?: ((error: unknown) => MaybePromise<Response>) | undefined
}

/** Makes the manager of an app's sessions, for `withSession`. */
export const createSessions: (options: SessionOptions<Request>) => SessionManager<Request> =
  createAny

/**
 * Calls `handler` with the request's session, and stores changes before the response leaves. With
 * no `onError`, it rejects when the store or the handler fails.
 */
export async function withSession<Answer extends Response | undefined>(
  sessions: SessionManager<Request>,
  request: Request,
  handler: (context: SessionContext) => MaybePromise<Answer>,
  { ip, onError }: WithSessionOptions = {},
): Promise<Answer | Response> {
  checkArguments(sessions, request, handler)
  let exchange: Exchange | undefined
  try {
    if (sessions.skips(request)) return await handler({} as SessionContext)
    exchange = await sessions.open(requestFacts(request, request, () => ip))
    return await answer(exchange, request, handler)
  } catch (error) {
    if (!onError || error instanceof Response) throw error
    const response = await onError(error)
    return exchange ? commitResponse(exchange, response) : response
  }
}

async function answer<Answer extends Response | undefined>(
  exchange: Exchange,
  request: Request,
  handler: (context: SessionContext) => MaybePromise<Answer>,
): Promise<Answer | Response> {
  const unwatch = watchClient(request, exchange)
  let response: Answer
  try {
    response = await handler(new Context(exchange))
  } catch (thrown) {
    if (thrown instanceof Response) throw await commitResponse(exchange, thrown)
    // SvelteKit's redirect() throws an object with a status.
    await exchange.commit(Number(Object(thrown).status) || 500)
    throw thrown
  } finally {
    unwatch()
  }
  if (typeof response?.headers?.get === 'function') return commitResponse(exchange, response)
  if (response !== undefined) {
    throw new SessionError(
      'SESS_INVALID_ARGUMENT',
      "The handler of withSession must return a Response, which carries the session's cookie.",
    )
  }
  // On Bun, a handler that has upgraded to a WebSocket returns nothing, so no cookie can follow.
  exchange.responseHeaders()
  await exchange.commit(101)
  return response
}

class Context implements SessionContext {
  readonly #exchange: Exchange

  constructor(exchange: Exchange) {
    this.#exchange = exchange
  }

  get session(): Session {
    return this.#exchange.session
  }

  set session(value: object | null) {
    this.#exchange.assign(value)
  }
}

function checkArguments(sessions: unknown, request: unknown, handler: unknown): void {
  const isManager = typeof Object(sessions).open === 'function'
  const isRequest = typeof Object(request).headers?.get === 'function'
  if (isManager && isRequest && typeof handler === 'function') return
  throw new SessionError(
    'SESS_INVALID_ARGUMENT',
    'withSession takes a manager from createSessions(), a Request of the Fetch API, and a handler: withSession(sessions, request, (context) => response).',
  )
}
