import type { Data, SessionEntries } from '../contracts/formats.ts'
import { getOwn, isObject, setOwn } from '../records/own.ts'

/** A session's data: the object's own properties, and beside them any under a reserved name. */
export class Entries<S extends object = object> implements SessionEntries {
  readonly session: S
  readonly #reserved: ReadonlySet<string>
  #shadowed: Data | undefined

  constructor(session: S, reserved: ReadonlySet<string>) {
    this.session = session
    this.#reserved = reserved
  }

  get(key: string): unknown {
    return getOwn(this.#holderOf(key), key)
  }

  set(key: string, value: unknown): void {
    setOwn(this.#holderOf(key), key, value)
  }

  fill(data: Data): void {
    for (const key of Object.keys(data)) this.set(key, data[key])
  }

  /** Lets `isUnassigned` tell an assignment to `key` from none, although the value is equal. */
  watch(key: string): void {
    const holder = this.#holderOf(key)
    const value = holder[key]
    Object.defineProperty(holder, key, {
      get: () => value,
      set: (next: unknown) => {
        if (next === value && isObject(value)) return
        Object.defineProperty(holder, key, { value: next, writable: true })
      },
    })
    Object.defineProperty(holder, Symbol.for('nodejs.util.inspect.custom'), {
      value: () => ({ ...holder }),
      configurable: true,
    })
  }

  isUnassigned(key: string): boolean {
    return Object.getOwnPropertyDescriptor(this.#holderOf(key), key)?.get !== undefined
  }

  /** A shallow copy, so that it still tells which keys were assigned after it was taken. */
  copy(): Data {
    return this.#shadowed ? { ...this.session, ...this.#shadowed } : ({ ...this.session } as Data)
  }

  /** The data for a look right now, which seldom needs a copy. */
  peek(): Readonly<Data> {
    return this.#shadowed ? this.copy() : (this.session as Data)
  }

  /** The keys that have a value. */
  keys(): string[] {
    const data = this.peek()
    return Object.keys(data).filter((key) => data[key] !== undefined)
  }

  delete(keys: readonly string[]): void {
    for (const key of keys) this.set(key, undefined)
  }

  #holderOf(key: string): Data {
    if (!this.#reserved.has(key)) return this.session as Data
    this.#shadowed ??= {}
    return this.#shadowed
  }
}
