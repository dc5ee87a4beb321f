import type { Backend } from './backends/backend.ts'
import { CookieBackend } from './backends/cookie-only/backend.ts'
import { StoredBackend } from './backends/stored/backend.ts'
import { Upgrade } from './backends/upgrade/upgrade.ts'
import { SessionError } from './contracts/errors.ts'
import type { Exchange, RequestFacts, SessionView } from './contracts/exchange.ts'
import type { SessionInfo, SessionManager } from './contracts/manager.ts'
import { after, type MaybePromise } from './contracts/maybe.ts'
import type { DefaultCodecs, SessionOptions, UserId } from './contracts/options.ts'
import type { Session } from './contracts/session.ts'
import { Jar } from './cookies/jar.ts'
import { cameOverHttps } from './cookies/transport.ts'
import { type Config, configure, userText } from './options/config.ts'
import { findSession } from './request/find.ts'
import { RequestExchange } from './request/request-exchange.ts'
import { Visit } from './request/visit.ts'
import { nativeView, sessionHandle } from './session/session.ts'

/** The engine. Apps call a binding's `createSessions`, which supplies the default codecs. */
export function createManager<Request>(
  options: SessionOptions<Request>,
  codecs: DefaultCodecs,
): SessionManager<Request> {
  return new Manager(options, codecs)
}

class Manager<Request> implements SessionManager<Request> {
  readonly #config: Config
  readonly #options: SessionOptions<Request>
  readonly #backend: Backend
  readonly #secureJar: Jar
  readonly #plainJar: Jar
  readonly #upgrade: Upgrade | undefined

  constructor(options: SessionOptions<Request>, codecs: DefaultCodecs) {
    const config = configure(options, codecs)
    const { store, revocations, upgradeFrom, onEvent } = options
    this.#config = config
    this.#options = { ...options }
    this.#backend = store
      ? new StoredBackend(store, config)
      : new CookieBackend(revocations, config)
    this.#secureJar = new Jar(config.cookie, true, config.codec, config.emit)
    this.#plainJar = new Jar(config.cookie, false, config.codec, config.emit)
    if (store && upgradeFrom) {
      const storeTimeout = `${config.storeTimeout}ms`
      const previous = new Manager({ storeTimeout, onEvent, ...upgradeFrom }, codecs)
      const jarFor = (request: RequestFacts) => previous.#jarFor(request)
      this.#upgrade = new Upgrade({ backend: previous.#backend, jarFor }, store, config)
    }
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
    const jar = this.#jarFor(request)
    const visit = new Visit(this.#config, this.#backend, jar, request)
    if (visit.header === '') return new RequestExchange(visit, view, undefined)
    const own = findSession(this.#backend, jar.read(visit.header))
    const upgrade = this.#upgrade
    return after(
      upgrade ? after(own, (found) => found ?? upgrade.find(visit)) : own,
      (found) => new RequestExchange(visit, view, found),
    )
  }

  async listByUser(user: UserId): Promise<SessionInfo[]> {
    return this.#backend.directory.listByUser(this.#checkUser(user, 'listByUser'))
  }

  async revoke(handle: string): Promise<boolean> {
    if (typeof handle !== 'string')
      throw new SessionError('SESS_INVALID_ARGUMENT', 'revoke() takes a handle, which is a string.')
    // Handles come back from forms, so anything else is simply not a session.
    return HANDLE.test(handle) && this.#backend.directory.revoke(handle)
  }

  async revokeUser(
    user: UserId,
    options: { except?: object | string | undefined } = {},
  ): Promise<void> {
    const { except, ...unknown } = options
    const spared = typeof except === 'object' ? sessionHandle(except) : except
    if (Object.keys(unknown).length > 0 || (spared !== undefined && !HANDLE.test(spared))) {
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        'revokeUser() takes { except } with the session itself or its handle, not its ID.',
      )
    }
    return this.#backend.directory.revokeUser(this.#checkUser(user, 'revokeUser'), spared)
  }

  async revokeAll(): Promise<void> {
    return this.#backend.directory.revokeAll()
  }

  async close(): Promise<void> {
    await (this.#options.store ?? this.#options.revocations)?.close?.()
    await this.#options.upgradeFrom?.store?.close?.()
  }

  #jarFor(request: RequestFacts): Jar {
    const { secure } = this.#config.cookie
    return (secure === 'auto' ? cameOverHttps(request) : secure) ? this.#secureJar : this.#plainJar
  }

  #checkUser(user: unknown, method: string): string {
    if (!this.#config.userOf) {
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
