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
import { mergeSetCookie } from '../cookies/header.ts'
import type { Ticket } from '../cookies/jar.ts'
import { isObject } from '../records/own.ts'
import { Draft } from './draft.ts'
import { Entries } from './entries.ts'
import type { Found } from './find.ts'
import { Holder } from './holder.ts'
import { Turns } from './turns.ts'
import type { Visit } from './visit.ts'

/** Takes calls from the handler and the binding, orders them, and decides who hears of a failure. */
export class RequestExchange<S extends object = object> implements Exchange<S>, SessionControl {
  readonly visit: Visit
  readonly holder: Holder<S>
  /** The request's cookie, if its session had just got a new ID. */
  readonly replaced: Ticket | undefined
  readonly #view: SessionView<S>
  readonly #turns = new Turns()
  /** The last error, unless an operation has succeeded since. */
  #failure: unknown
  #commitHasThrown = false

  constructor(visit: Visit, view: SessionView<S>, found: Found | undefined) {
    this.visit = visit
    this.#view = view
    const draft = new Draft(visit, this.#newEntries())
    this.holder = new Holder(draft)
    if (found?.loaded === 'replaced') {
      draft.gone = 'replaced'
      this.replaced = found.ticket
    } else if (found) {
      draft.open(found.ticket, found.loaded)
    }
  }

  get session(): S {
    return this.holder.entries.session
  }

  get id(): string {
    return this.holder.draft.id
  }

  get state(): SessionControl['state'] {
    const { gone, base } = this.holder.draft
    if (gone) return 'gone'
    return base ? 'stored' : 'new'
  }

  get variesBy(): readonly string[] | undefined {
    const { base, owner } = this.holder.draft
    return base && (owner !== undefined || !this.visit.config.userOf) ? ['Cookie'] : undefined
  }

  get expiresAt(): number | undefined {
    return this.holder.draft.base?.expiresAt
  }

  get(key: string): unknown {
    return this.holder.entries.get(key)
  }

  set(key: string, value: unknown): void {
    this.holder.entries.set(key, value)
  }

  assign(value: unknown): void {
    const { entries } = this.holder
    if (value === entries.session) return
    if (value === null || value === undefined) return void this.destroy()
    if (!isObject(value) || Array.isArray(value)) {
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        'A session can be set to an object of data, or to null to destroy it.',
      )
    }
    const data = { ...value }
    entries.delete(entries.keys())
    entries.fill(data)
  }

  regenerate(keep: Keep): Promise<void> {
    this.visit.needCookie('regenerate()')
    this.holder.regenerate(keep, this.#newEntries())
    return this.#run((giveUpAt) => this.holder.flush(giveUpAt))
  }

  destroy(): Promise<void> {
    const { backend, config } = this.visit
    if (backend.inCookie && !config.hasRevocations)
      this.visit.needCookie('Ending a cookie-only session')
    this.holder.destroy(this.#newEntries())
    return this.#run((giveUpAt) => this.holder.flush(giveUpAt))
  }

  save(): Promise<void> {
    const { draft } = this.holder
    return this.#run((giveUpAt) => this.holder.save(draft, giveUpAt))
  }

  // These two are async on purpose. No commit makes up for them, so an ignored failure has to
  // surface as an unhandled rejection.
  async reload(): Promise<void> {
    await this.#run((giveUpAt) => this.holder.reload(giveUpAt))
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
    const { draft } = this.holder
    await this.#run((giveUpAt) => this.holder.update(draft, apply, giveUpAt))
    return result as T
  }

  touch(): void {
    const { draft } = this.holder
    if (draft.base) draft.keepAlive = true
  }

  setIdleTimeout(idleTimeout: number): void {
    const { draft } = this.holder
    if (draft.meta.idleTimeout !== idleTimeout) draft.patch = { ...draft.patch, idleTimeout }
  }

  renew(what: 'record' | 'cookie'): void {
    const { draft } = this.holder
    if (draft.base) draft[what === 'record' ? 'outdated' : 'reissue'] = true
  }

  commit(status: number): MaybePromise<void> {
    try {
      const result = this.#turns.take(() => this.#flushUnlessDown())
      if (result) return result.catch((error) => this.#commitFailed(error, status))
    } catch (error) {
      this.#commitFailed(error, status)
    }
  }

  abandon(): void {
    this.visit.headersSent = this.#commitHasThrown = true
    void this.commit(0)
  }

  responseHeaders(setCookie?: unknown): ResponseHeaders | undefined {
    const { outgoing, obsolete } = this.visit
    this.visit.headersSent = true
    if (!outgoing) return undefined
    const lines = obsolete ? [...outgoing, ...obsolete] : outgoing
    return { 'set-cookie': mergeSetCookie(setCookie, lines), 'cache-control': 'no-store' }
  }

  #run(task: (giveUpAt: number) => MaybePromise<void>): Promise<void> {
    return this.#turns.take(async () => {
      try {
        await task(Date.now() + this.visit.config.storeTimeout)
        this.#failure = undefined
      } catch (error) {
        this.#failure = error
        throw error
      }
    }) as Promise<void>
  }

  /** A request that has waited out one outage does not wait a second time. */
  #flushUnlessDown(): MaybePromise<void> {
    if (!isOutage(this.#failure))
      return this.holder.flush(Date.now() + this.visit.config.storeTimeout)
    if (this.holder.isDirty()) throw this.#failure
  }

  #commitFailed(error: unknown, status: number): void {
    const heardOf =
      error instanceof SessionError &&
      this.#failure instanceof SessionError &&
      error.code === this.#failure.code
    this.#failure = error
    if (heardOf && (status >= 400 || (this.#commitHasThrown && status > 0))) return
    if (this.#commitHasThrown) {
      this.visit.config.emit?.({ type: 'commit-error', error })
      return
    }
    this.#commitHasThrown = true
    throw error
  }

  #newEntries(): Entries<S> {
    return new Entries(this.#view.create(this), this.#view.reserved)
  }
}

function isOutage(error: unknown): boolean {
  return error !== undefined && error instanceof SessionError && error.status === 503
}
