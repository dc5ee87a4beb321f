import type { Data, SessionEntries } from '../contracts/formats.ts'
import { getOwn, setOwn } from '../records/own.ts'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')
const NO_NAMES: ReadonlySet<string> = new Set()

/**
 * The data as the handler holds them: the session object's own properties, and beside them any
 * under a name that the object reserves.
 *
 * A key is *inherited* from the moment `inherit` sets it until the handler assigns it, even with an
 * equal value. That decides what a request keeps when the user changes.
 */
export class LiveData<S extends object = object> implements SessionEntries {
  readonly session: S
  readonly #reserved: ReadonlySet<string>
  #beside: Data | undefined

  constructor(session: S, reserved = NO_NAMES) {
    this.session = session
    this.#reserved = reserved
  }

  get(key: string): unknown {
    return getOwn(this.#objectFor(key), key)
  }

  /** `undefined` deletes the key. */
  set(key: string, value: unknown): void {
    setOwn(this.#objectFor(key), key, value)
  }

  fill(data: Data): void {
    for (const key of Object.keys(data)) this.set(key, data[key])
  }

  delete(keys: readonly string[]): void {
    for (const key of keys) this.set(key, undefined)
  }

  /** The keys that have a value. */
  keys(): string[] {
    return Object.keys(this.copy())
  }

  /** A shallow copy. Spreading an object with accessors would take five times as long. */
  copy(): Data {
    const data: Data = {}
    for (const object of [this.session as Data, this.#beside]) {
      if (object) for (const key of Object.keys(object)) setOwn(data, key, object[key])
    }
    return data
  }

  /** The key is an accessor until its first assignment. A Proxy would break `structuredClone`. */
  inherit(key: string, value: unknown): void {
    const object = this.#objectFor(key)
    if (value === undefined) return void delete object[key]
    const get = () => value
    const set = (next: unknown) =>
      Object.defineProperty(object, key, { value: next, writable: true })
    Object.defineProperty(object, key, { get, set, enumerable: true, configurable: true })
    if (!Object.hasOwn(object, INSPECT)) Object.defineProperty(object, INSPECT, SHOW_VALUES)
  }

  inheritAll(data: Data): void {
    for (const key of Object.keys(data)) this.inherit(key, data[key])
  }

  markAssigned(key: string): void {
    this.set(key, this.get(key))
  }

  isInherited(key: string): boolean {
    return Object.getOwnPropertyDescriptor(this.#objectFor(key), key)?.get !== undefined
  }

  #objectFor(key: string): Data {
    if (!this.#reserved.has(key)) return this.session as Data
    this.#beside ??= {}
    return this.#beside
  }
}

/** Without it, `console.log` would print `[Getter/Setter]` for an inherited key. */
const SHOW_VALUES: PropertyDescriptor = {
  configurable: true,
  value(this: object) {
    return Object.setPrototypeOf({ ...this }, Object.getPrototypeOf(this))
  },
}

/**
 * A session object that `regenerate` has replaced. It keeps its data, which passport copies from it
 * afterwards. What a handler does to it through an old reference is passed on, not lost.
 */
export class RetiredData {
  readonly #data: LiveData
  #keys: string[]

  constructor(data: LiveData) {
    this.#data = data
    this.#keys = data.keys()
    data.inheritAll(data.copy())
  }

  forwardTo(current: LiveData): void {
    const data = this.#data
    const keys = data.keys()
    for (const key of new Set([...this.#keys, ...keys])) {
      if (data.isInherited(key)) continue
      current.set(key, data.get(key))
      data.inherit(key, data.get(key))
    }
    this.#keys = keys
  }
}
