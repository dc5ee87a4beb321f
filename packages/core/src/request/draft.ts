import type { Loaded, Revision, Snapshot } from '../backends/backend.ts'
import type { Gone } from '../contracts/events.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import type { Ticket } from '../cookies/jar.ts'
import { Imprint } from '../records/imprint.ts'
import { getOwn, isObject, setOwn } from '../records/own.ts'
import type { Entries } from './entries.ts'
import type { Origin } from './origins.ts'
import type { Visit } from './visit.ts'

const NOTHING: Data = Object.freeze({})

interface Successor {
  readonly draft: Draft
  /** Which keys carry over. Absent when it starts afresh. */
  readonly keeps: ((key: string) => boolean) | undefined
}

/** The session of one ID as a request holds it: what is committed, and what has changed since. */
export class Draft<S extends object = object> {
  readonly visit: Visit
  readonly entries: Entries<S>
  /** The last state known to be committed. A new session has none. */
  base: Snapshot | undefined
  /** A shallow copy of the data that this request did not assign itself. */
  seen: Data = NOTHING
  /** Changes to `base.meta`. */
  patch: Meta | undefined
  /** The user that this ID belongs to. */
  owner: string | undefined
  gone: Gone | undefined
  /** Set until the session that this one follows has been ended. */
  origin: Origin | undefined
  /** The draft that took this one's place. It may share the entries, so no more is put in them. */
  successor: Successor | undefined
  /** The store has been asked to create a record under this ID, and may not have answered yet. */
  offered = false
  /** Store a new session even if it is empty, or move a stored one's deadline. */
  keepAlive = false
  /** Send the cookie again, once the store has confirmed that the session is alive. */
  reissue = false
  /** Write the record even if it is unchanged. */
  outdated = false
  #id: string | undefined
  #imprint: Imprint | undefined

  constructor(visit: Visit, entries: Entries<S>) {
    this.visit = visit
    this.entries = entries
  }

  /** Made on first use, so that a request that leaves the session alone pays for no ID. */
  get id(): string {
    this.#id ??= this.visit.config.names.generate(this.visit.request.context)
    return this.#id
  }

  get meta(): Meta {
    return this.base && !this.patch ? this.base.meta : { ...this.base?.meta, ...this.patch }
  }

  get isEmpty(): boolean {
    return this.entries.keys().length === 0
  }

  /** Whether the request has moved on to a session that started afresh. */
  get isLeftBehind(): boolean {
    const { successor } = this
    return successor !== undefined && (!successor.keeps || successor.draft.isLeftBehind)
  }

  /** Takes up the session that `ticket` led to. */
  open(ticket: Ticket, loaded: Loaded): void {
    const { inCookie } = this.visit.backend
    this.#id = inCookie ? loaded.key : ticket.text
    this.reissue = ticket.stale || (!inCookie && this.#outlives(ticket, loaded))
    this.load(loaded)
  }

  load(loaded: Loaded): void {
    this.base = loaded
    this.seen = loaded.data
    this.outdated = loaded.outdated
    this.entries.fill(loaded.data)
    this.#imprint = new Imprint(loaded.data, loaded.text)
    this.owner = this.visit.config.userOf?.(loaded.data)
    if (this.visit.config.userOf) for (const key of this.entries.keys()) this.entries.watch(key)
    // A session from before the `user` option was turned on joins the index now.
    const unlisted = this.owner !== undefined && this.owner !== loaded.meta.user
    if (unlisted && !this.visit.backend.inCookie)
      this.patch = this.visit.listing(this.owner as string)
  }

  /** Drops the data and every change. */
  clear(): void {
    this.entries.delete(this.entries.keys())
    this.seen = NOTHING
    this.patch = undefined
    this.owner = undefined
  }

  /** For an ID that must not be used again, as a record may exist under it. */
  forgetId(): void {
    this.#id = undefined
    this.base = undefined
    this.offered = false
  }

  /** A quick check that there is nothing to add to `base`. `false` means only that there may be. */
  surelyEquals(base: Snapshot): boolean {
    const imprint = this.#imprint
    return !this.patch && imprint?.text === base.text && imprint.matches(this.entries.peek())
  }

  /** `data` as a revision of `base`, or `undefined` if nothing has changed. */
  revise(base: Snapshot, data: Data): Revision | undefined {
    const { records } = this.visit.config
    const { meta } = this
    const text = records.stringify({ data, meta }, base.text)
    this.#imprint = new Imprint(data, text)
    if (text === base.text) return undefined
    // Text also differs when keys were reordered, or when another system spelled the record.
    const changed =
      this.patch !== undefined ||
      Object.keys(data).some((key) => !mayBeSame(getOwn(this.seen, key), data[key])) ||
      records.changedKeys(records.parse(base.text).data, data).length > 0
    return changed ? { text, meta } : undefined
  }

  /**
   * Brings in what happened to the record between two texts. A key that the handler has changed
   * in the meantime stays its own, and so does every object that nobody else touched.
   */
  absorb(from: string, to: string, wanted: (key: string) => boolean = () => true): void {
    if (from === to) return
    if (this.successor) {
      const { draft, keeps } = this.successor
      if (keeps) draft.absorb(from, to, (key) => wanted(key) && keeps(key))
      return
    }
    const { records } = this.visit.config
    const before = records.parse(from).data
    const now = records.parse(to).data
    for (const key of records.changedKeys(before, now)) {
      if (!wanted(key) || !records.same(key, getOwn(before, key), this.entries.get(key))) continue
      this.entries.set(key, getOwn(now, key))
      if (this.visit.config.userOf && getOwn(now, key) !== undefined) this.entries.watch(key)
      this.seen = { ...this.seen, [key]: getOwn(now, key) }
      if (this.origin) setOwn(this.origin.inherited, key, getOwn(now, key))
    }
  }

  /** An ID cookie is sealed until the absolute deadline, which a later setting may have moved. */
  #outlives(ticket: Ticket, { meta, expiresAt }: Loaded): boolean {
    return (
      ticket.expiresAt <= expiresAt &&
      ticket.expiresAt < this.visit.config.lifetime.end(meta, Date.now())
    )
  }
}

function mayBeSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (a !== undefined && b !== undefined && (isObject(a) || isObject(b)))
}
