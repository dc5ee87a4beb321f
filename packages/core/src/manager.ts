import { findSession } from './backends/backend.ts'
import { CookieBackend } from './backends/cookie-only/backend.ts'
import { StoredBackend } from './backends/stored/backend.ts'
import { importedOldSessions } from './backends/upgrade/imported.ts'
import { type OldSessions, storedOldSessions, Upgrade } from './backends/upgrade/upgrade.ts'
import { SessionError } from './contracts/errors.ts'
import type { Exchange, RequestFacts, SessionView } from './contracts/exchange.ts'
import type { SessionInfo, SessionManager } from './contracts/manager.ts'
import { after, type MaybePromise } from './contracts/maybe.ts'
import type { DefaultCodecs, ObjectUserId, SessionOptions, UserId } from './contracts/options.ts'
import type { Session } from './contracts/session.ts'
import { Carriers } from './cookies/carriers.ts'
import { configure } from './options/config.ts'
import { isImported } from './options/imported-sessions.ts'
import { userText } from './options/users.ts'
import { RecordFormat } from './records/record-format.ts'
import { CookieState } from './request/cookie-state.ts'
import type { Engine } from './request/engine.ts'
import { RequestExchange } from './request/request-exchange.ts'
import { nativeView, sessionHandle } from './session/session.ts'
import { exchangeOf } from './session/session-base.ts'

/** The engine. Apps call a binding's `createSessions`, which supplies the default codecs. */
export function createManager<Request>(
  options: SessionOptions<Request>,
  codecs: DefaultCodecs,
): SessionManager<Request> {
  return new Manager(options, codecs)
}

class Manager<Request> implements SessionManager<Request> {
  readonly #options: SessionOptions<Request>
  readonly #carriers: Carriers
  readonly #engine: Engine

  constructor(options: SessionOptions<Request>, codecs: DefaultCodecs) {
    const config = configure(options, codecs)
    const { store, revocations, upgradeFrom, onEvent } = options
    const format = new RecordFormat(config)
    const backend = store
      ? new StoredBackend(store, config, format)
      : new CookieBackend(revocations, config, format)

    let old: OldSessions | undefined
    if (upgradeFrom && isImported(upgradeFrom)) {
      old = importedOldSessions(upgradeFrom, config)
    } else if (upgradeFrom) {
      const storeTimeout = `${config.storeTimeout}ms`
      const previous = new Manager({ storeTimeout, onEvent, ...upgradeFrom }, codecs)
      old = storedOldSessions(previous.#engine.backend, previous.#carriers)
    }
    const upgrade = old && new Upgrade(old, backend, config.storeTimeout)

    this.#options = { ...options }
    this.#carriers = new Carriers(config)
    this.#engine = { config, format, backend, upgrade, variesBy: this.#carriers.headerNames }
  }

  skips(request: Request): boolean {
    const skipped: unknown = this.#options.skip?.(request)
    if (!(skipped instanceof Promise)) return Boolean(skipped)
    throw new SessionError(
      'SESS_INVALID_OPTION',
      'Option "skip" must return a boolean, not a promise.',
    )
  }

  open<S extends object = Session>(
    request: RequestFacts,
    view = nativeView as SessionView<object> as SessionView<S>,
  ): MaybePromise<Exchange<S>> {
    const engine = this.#engine
    const { backend, upgrade } = engine
    const { carrier, cookies } = this.#carriers.read(request)
    const cookie = new CookieState(engine, request, carrier)
    const own = findSession(backend, cookies)
    return after(
      upgrade ? after(own, (found) => found ?? upgrade.find(request, carrier)) : own,
      (found) => new RequestExchange(engine, cookie, view, found),
    )
  }

  async listByUser(user: UserId | ObjectUserId): Promise<SessionInfo[]> {
    return this.#engine.backend.directory.listByUser(this.#checkUser(user, 'listByUser'))
  }

  async revoke(handle: string): Promise<boolean> {
    if (typeof handle !== 'string')
      throw new SessionError('SESS_INVALID_ARGUMENT', 'revoke() takes a handle, which is a string.')
    // Handles come back from forms, so anything else is simply not a session.
    return HANDLE.test(handle) && this.#engine.backend.directory.revoke(handle)
  }

  async revokeUser(
    user: UserId | ObjectUserId,
    options: { except?: object | string | undefined } = {},
  ): Promise<void> {
    const { except, ...unknown } = options
    if (typeof except === 'object') await exchangeOf(except, 'revokeUser()').commitId()
    const spared = typeof except === 'object' ? sessionHandle(except) : except
    if (Object.keys(unknown).length > 0 || (spared !== undefined && !HANDLE.test(spared))) {
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        'revokeUser() takes { except } with the session itself or its handle, not its ID.',
      )
    }
    return this.#engine.backend.directory.revokeUser(this.#checkUser(user, 'revokeUser'), spared)
  }

  async revokeAll(): Promise<void> {
    return this.#engine.backend.directory.revokeAll()
  }

  async close(): Promise<void> {
    await (this.#options.store ?? this.#options.revocations)?.close?.()
    await this.#options.upgradeFrom?.store?.close?.()
  }

  #checkUser(user: unknown, method: string): string {
    if (!this.#engine.config.userOf) {
      throw new SessionError(
        'SESS_UNSUPPORTED',
        `${method}() needs the "user" option, such as user: (data) => data.userId.`,
      )
    }
    const text = userText(user, `${method}() takes`)
    if (text !== undefined) return text
    throw new SessionError('SESS_INVALID_ARGUMENT', `${method}() takes a user's ID, and got none.`)
  }
}

const HANDLE = /^[\w-]{43}$/
