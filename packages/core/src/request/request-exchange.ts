import type { Found } from '../backends/backend.ts'
import { SessionError } from '../contracts/errors.ts'
import type {
  Exchange,
  Keep,
  ResponseHeaders,
  SessionControl,
  SessionView,
} from '../contracts/exchange.ts'
import type { Data } from '../contracts/formats.ts'
import type { MaybePromise } from '../contracts/maybe.ts'
import { isObject } from '../records/own.ts'
import { destroy, noticeUser, regenerate } from './actions.ts'
import { CallQueue } from './call-queue.ts'
import { isChangingId, reload, save, update } from './calls.ts'
import { has } from './changes.ts'
import { commit, confirm, hasChanges } from './commit.ts'
import type { CookieState } from './cookie-state.ts'
import type { Engine } from './engine.ts'
import { SessionObjects } from './session-objects.ts'
import { SessionState } from './session-state.ts'

/** Takes calls from the handler and the binding, orders them, and decides who hears of a failure. */
export class RequestExchange<S extends object = object> implements Exchange<S>, SessionControl {
  readonly #state: SessionState<S>
  readonly #queue = new CallQueue()
  /** The last error, unless a call has succeeded since. */
  #failure: unknown
  /** The framework's error handler gets one error, so that its own response gets through. */
  #errorHandler: 'ready' | 'called' | 'absent' = 'ready'

  constructor(engine: Engine, cookie: CookieState, view: SessionView<S>, found: Found | undefined) {
    const state = new SessionState(engine, cookie, new SessionObjects(view, this))
    this.#state = state
    if (!found) return
    if (found.loaded === 'replaced') state.markArrivedLate(found.id)
    else state.markLoaded(found.id, found.loaded)
    if (found.needsNewCookie) state.record({ kind: 'reissue' })
  }

  /** The state after recording any change of user that the data show, which gives it a new ID. */
  get current(): SessionState<S> {
    noticeUser(this.#state)
    return this.#state
  }

  get session(): S {
    return this.#state.objects.current.session
  }

  get id(): string {
    return this.current.id
  }

  get state(): SessionControl['state'] {
    return this.current.newest.is
  }

  get expiresAt(): number | undefined {
    const { newest } = this.current
    return newest.is === 'stored' ? newest.snapshot.expiresAt : undefined
  }

  get variesBy(): readonly string[] | undefined {
    const { engine, standing, user } = this.#state
    const isSignedIn = engine.config.userOf ? user !== undefined : standing.is === 'stored'
    return isSignedIn ? engine.variesBy : undefined
  }

  get(key: string): unknown {
    return this.#state.objects.current.get(key)
  }

  set(key: string, value: unknown): void {
    this.#state.objects.current.set(key, value)
  }

  assign(value: unknown): void {
    const { current } = this.#state.objects
    if (value === current.session) return
    if (value === null || value === undefined) return void this.destroy()
    if (!isObject(value) || Array.isArray(value)) {
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        'A session can be set to an object of data, or to null to destroy it.',
      )
    }
    const data = { ...value }
    current.delete(current.keys())
    current.fill(data)
  }

  regenerate(keep: Keep): Promise<void> {
    regenerate(this.#state, keep)
    return this.#call((giveUpAt) => commit(this.#state, giveUpAt))
  }

  destroy(): Promise<void> {
    destroy(this.#state)
    return this.#call((giveUpAt) => commit(this.#state, giveUpAt))
  }

  save(): Promise<void> {
    const { restarts } = this.current
    return this.#call((giveUpAt) => save(this.#state, restarts, giveUpAt))
  }

  // These two are async on purpose. No commit makes up for them, so an ignored failure has to
  // surface as an unhandled rejection.
  async reload(): Promise<void> {
    await this.#call((giveUpAt) => reload(this.#state, giveUpAt))
  }

  async update<T>(change: (data: Data) => T): Promise<T> {
    let result: T | undefined
    const apply = (data: Data) => {
      result = change(data)
      if (!(result instanceof Promise)) return
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        'update() takes a function that is not async. Await what it needs before the call.',
      )
    }
    const { restarts } = this.current
    await this.#call((giveUpAt) => update(this.#state, restarts, apply, giveUpAt))
    return result as T
  }

  /** Commits a change of ID, if one is waiting, so that the backend knows the session by its handle. */
  async commitId(): Promise<void> {
    if (isChangingId(this.current)) await this.#call((giveUpAt) => commit(this.#state, giveUpAt))
  }

  touch(): void {
    this.#recordIfStored('touch')
  }

  renew(what: 'record' | 'cookie'): void {
    this.#recordIfStored(what === 'record' ? 'rewrite' : 'reissue')
  }

  setIdleTimeout(idleTimeout: number): void {
    const state = this.current
    if (state.meta.idleTimeout !== idleTimeout)
      state.record({ kind: 'upkeep', meta: { idleTimeout } })
  }

  commit(status: number): MaybePromise<void> {
    try {
      const result = this.#queue.finish(() => this.#commitForResponse())
      if (result) return result.catch((error) => this.#commitFailed(error, status))
    } catch (error) {
      this.#commitFailed(error, status)
    }
  }

  abandon(): void {
    this.#state.cookie.abandon()
    this.#errorHandler = 'absent'
    void this.commit(0)
  }

  responseHeaders(setCookie?: unknown): ResponseHeaders | undefined {
    return this.#state.cookie.send(setCookie)
  }

  #recordIfStored(kind: 'touch' | 'rewrite' | 'reissue'): void {
    const state = this.current
    if (state.newest.is === 'stored' && !has(state.changes, kind)) state.record({ kind })
  }

  #call(task: (giveUpAt: number) => MaybePromise<void>): Promise<void> {
    return this.#queue.call(async () => {
      try {
        await task(Date.now() + this.#state.engine.config.storeTimeout)
        this.#failure = undefined
      } catch (error) {
        this.#failure = error
        throw error
      }
    })
  }

  #commitForResponse(): MaybePromise<void> {
    const state = this.#state
    // A request that has waited out one outage does not wait a second time.
    if (isOutage(this.#failure)) throw this.#failure
    const giveUpAt = Date.now() + state.engine.config.storeTimeout
    const committed = commit(state, giveUpAt)
    if (committed) return committed.then(() => this.#confirmCookie(giveUpAt))
    return this.#confirmCookie(giveUpAt)
  }

  #confirmCookie(giveUpAt: number): MaybePromise<void> {
    if (this.#state.cookie.needsConfirming) return confirm(this.#state, giveUpAt)
  }

  #commitFailed(error: unknown, status: number): void {
    const { emit } = this.#state.engine.config
    const isKnown = hasSameCode(error, this.#failure)
    this.#failure = error
    if (!hasChanges(this.#state)) {
      // Only upkeep has failed, which a later request makes up for. An outage was an event already.
      if (!isKnown && !isOutage(error)) emit?.({ type: 'commit-error', error })
      return
    }
    // The handler or the error handler has heard of it, and this response is their answer.
    if (isKnown && (status >= 400 || this.#errorHandler === 'called')) return
    if (this.#errorHandler !== 'ready') return void emit?.({ type: 'commit-error', error })
    this.#errorHandler = 'called'
    throw error
  }
}

function isOutage(error: unknown): boolean {
  return error instanceof SessionError && error.status === 503
}

function hasSameCode(a: unknown, b: unknown): boolean {
  return a instanceof SessionError && b instanceof SessionError && a.code === b.code
}
