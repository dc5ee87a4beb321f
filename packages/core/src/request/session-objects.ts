import type { SessionControl, SessionView } from '../contracts/exchange.ts'
import type { Data } from '../contracts/formats.ts'
import { LiveData, RetiredData } from './live-data.ts'

/** The session object that the handler has now, and those that `regenerate` took away from it. */
export class SessionObjects<S extends object> {
  readonly #view: SessionView<S>
  readonly #control: SessionControl
  #current: LiveData<S>
  #retired: RetiredData[] | undefined
  /** The data as they were before a sign-out dropped them. */
  #beforeSignOut: Data | undefined

  constructor(view: SessionView<S>, control: SessionControl) {
    this.#view = view
    this.#control = control
    this.#current = this.#create()
  }

  get current(): LiveData<S> {
    if (this.#retired) for (const retired of this.#retired) retired.forwardTo(this.#current)
    return this.#current
  }

  /** Gives the handler a new object with the keys that `keeps` accepts. */
  regenerate(keeps: ((key: string) => boolean) | undefined): void {
    const old = this.current
    const next = this.#create()
    for (const key of keeps ? old.keys().filter(keeps) : []) {
      if (old.isInherited(key)) next.inherit(key, old.get(key))
      else next.set(key, old.get(key))
    }
    // Passport's logout saves, regenerates, and then copies from the old object if asked to.
    if (this.#beforeSignOut && !keeps) old.fill({ ...this.#beforeSignOut, ...old.copy() })
    this.#beforeSignOut = undefined
    this.#retired = [...(this.#retired ?? []), new RetiredData(old)]
    this.#current = next
  }

  /** Gives the handler an empty object. Nothing that it does to the earlier ones counts. */
  destroy(): void {
    this.#retired = this.#beforeSignOut = undefined
    this.#current = this.#create()
  }

  /** `undefined` once the data name a user again. */
  noteSignOut(data: Data | undefined): void {
    this.#beforeSignOut = data
  }

  #create(): LiveData<S> {
    return new LiveData(this.#view.create(this.#control), this.#view.reserved)
  }
}
