import type { Gone } from '../../contracts/events.ts'
import type { RequestFacts } from '../../contracts/exchange.ts'
import type { Meta } from '../../contracts/formats.ts'
import { after, type MaybePromise } from '../../contracts/maybe.ts'
import type { Store, StoredRecord } from '../../contracts/store.ts'
import type { CookieContent, VerifiedCookie } from '../../cookies/carrier.ts'
import type { Config } from '../../options/config.ts'
import { pick } from '../../records/own.ts'
import type { RecordFormat, Revision } from '../../records/record-format.ts'
import {
  type Backend,
  type Edit,
  type Ending,
  type Found,
  isGone,
  type Loaded,
  type Move,
  type OldSession,
  type Owner,
  type Snapshot,
} from '../backend.ts'
import { GuardedStore } from '../guarded-store.ts'
import {
  nextToEnd,
  parseSuccessor,
  successorText,
  tombstone,
  tombstoneContent,
} from '../tombstone.ts'
import { Adoptions } from './adoptions.ts'
import { StoredDirectory } from './directory.ts'
import { SessionRecords } from './session-records.ts'
import { UserIndex } from './user-index.ts'
import { WriteQueue } from './write-queue.ts'

/** Sessions in a store. The cookie carries the ID. */
export class StoredBackend implements Backend {
  readonly directory: StoredDirectory
  readonly needsCookieToWrite = false
  readonly needsCookieToEnd = false
  readonly #config: Config
  readonly #records: SessionRecords
  readonly #queue: WriteQueue
  readonly #adoptions: Adoptions

  constructor(store: Store, config: Config, format: RecordFormat) {
    const guarded = new GuardedStore(store, config)
    const index = store.index && new UserIndex(store.index, guarded)
    this.#config = config
    this.#records = new SessionRecords(guarded, index, config, format)
    this.#queue = new WriteQueue(this.#records, config.storeTimeout)
    this.#adoptions = new Adoptions(this.#records, config, format)
    this.directory = new StoredDirectory(this.#records, index, config, format)
  }

  needsNewIdFor(): boolean {
    return false
  }

  /** An ID cookie is not reissued as the idle deadline moves, so it is sealed until the end. */
  cookieFor(id: string, { meta }: Snapshot, now: number): CookieContent {
    return { text: id, expiresAt: this.#config.lifetime.end(meta, now) }
  }

  missingListing(meta: Meta, user: string | undefined, request: RequestFacts): Meta | undefined {
    return user === undefined || user === meta.user ? undefined : listing(user, request)
  }

  load(cookie: VerifiedCookie): MaybePromise<Found | undefined> {
    const { names, lifetime, storeTimeout } = this.#config
    const id = cookie.text
    cookie.key ??= names.keyOf(id)
    const { key } = cookie
    const now = Date.now()
    if (now >= cookie.expiresAt) return this.#expired(key, 'deadline')
    return after(this.#records.store.get(key, now + storeTimeout), (record) => {
      const loaded = this.#records.interpret(key, record, now)
      if (loaded === undefined) return undefined
      if (loaded === 'ended') return this.#expired(key, record ? 'deadline' : 'missing')
      if (loaded === 'replaced') return { id, loaded, needsNewCookie: false }
      const needsNewCookie = cookie.stale || lifetime.outlives(loaded.meta, cookie.expiresAt, now)
      return { id, loaded, needsNewCookie }
    })
  }

  reload(base: Snapshot, giveUpAt: number): MaybePromise<Loaded | Gone> {
    return this.#records.read(base.key, giveUpAt)
  }

  identify(
    { user, request }: Owner,
    previous: Snapshot | undefined,
    giveUpAt: number,
  ): MaybePromise<Meta> {
    if (user === undefined) return {}
    if (previous?.meta.user === user) return pick(previous.meta, LISTING)
    const meta = listing(user, request)
    if (this.#config.maxSessionsPerUser === undefined) return meta
    return this.directory.nextPosition(user, giveUpAt).then((position) => ({ ...meta, position }))
  }

  create(
    id: string,
    revision: Revision,
    previous: Snapshot | undefined,
    giveUpAt: number,
  ): MaybePromise<Snapshot> {
    const { names, maxSessionsPerUser } = this.#config
    return after(this.#records.insert(names.keyOf(id), revision, giveUpAt), (created) => {
      const { user } = created.meta
      // A new ID for the same user is no login, and must not push another session out.
      const isNewUser = user !== undefined && user !== previous?.meta.user
      if (!isNewUser || maxSessionsPerUser === undefined) return created
      return this.directory.enforceLimit(user, giveUpAt).then(() => created)
    })
  }

  write(base: Snapshot, edit: Edit, giveUpAt: number): MaybePromise<Snapshot | Gone> {
    const { key } = base
    const { names, emit } = this.#config
    // Usually nobody else has written since the load, and one call is enough.
    const hopeful = base.storedText !== undefined && !this.#queue.isBusy(key)
    const guess = hopeful ? tryEdit(edit, base) : undefined
    return after(guess && this.#records.swap(base, guess, giveUpAt), (written) => {
      if (written) return written
      return this.#queue.push(key, edit, giveUpAt).then((merged) => {
        if (!isGone(merged)) emit?.({ type: 'conflict', handle: names.handleOfKey(key) })
        return merged
      })
    })
  }

  async touch(base: Snapshot, giveUpAt: number): Promise<Snapshot | Gone> {
    const touched = await this.#records.touch(base, giveUpAt)
    if (touched) return touched
    const current = await this.#records.read(base.key, giveUpAt)
    if (isGone(current)) return current
    // If this one loses too, the write that beat it has just moved the deadline.
    return (await this.#records.touch(current, giveUpAt)) ?? current
  }

  /** The new record has every write that the old one took before the tombstone replaces it. */
  async move({ from, to, edit, isLogin }: Move, giveUpAt: number): Promise<Snapshot | Gone> {
    const records = this.#records
    const marker = tombstone(successorText({ key: to.key, isLogin }))
    let old = from
    let successor = to
    for (let attempt = 0; !(await records.remove(old, marker, giveUpAt)); attempt++) {
      await records.store.backOff(attempt, giveUpAt)
      const current = await records.read(from.key, giveUpAt)
      if (isGone(current)) {
        await records.remove(successor, undefined, giveUpAt)
        return current
      }
      const rewritten = await records.swap(successor, edit(current), giveUpAt)
      // Nobody has its cookie, so only a revocation can have touched the new record.
      if (!rewritten) return 'ended'
      old = current
      successor = rewritten
    }
    return successor
  }

  async end(
    id: string,
    known: Snapshot | undefined,
    ending: Ending,
    giveUpAt: number,
  ): Promise<{ handle: string } | Gone> {
    const { names } = this.#config
    const records = this.#records
    const marker = ending === 'destroy' ? undefined : tombstone()
    let key: string | undefined = names.keyOf(id)
    let live = known
    let gone: Gone = 'ended'
    for (let attempt = 0; key !== undefined; attempt++) {
      if (live && (await records.remove(live, marker, giveUpAt))) {
        return { handle: names.handleOfKey(key) }
      }
      await records.store.backOff(attempt, giveUpAt)
      const record: StoredRecord | undefined = await records.store.get(key, giveUpAt)
      if (!record) break
      // A record that this server cannot read goes too, for the sake of servers that can.
      const current = records.interpret(key, record, Date.now()) ?? unread(key, record)
      if (current === 'ended') break
      live = current === 'replaced' ? undefined : current
      if (live) continue
      gone = 'replaced'
      key = nextToEnd(parseSuccessor(tombstoneContent(record.text)), ending)
    }
    return gone
  }

  async adopt(old: OldSession, giveUpAt: number): Promise<CookieContent | undefined> {
    const id = await this.#adoptions.adopt(old, giveUpAt)
    return id === undefined ? undefined : { text: id, expiresAt: Number.POSITIVE_INFINITY }
  }

  #expired(key: string, reason: 'deadline' | 'missing'): undefined {
    const { names, emit } = this.#config
    emit?.({ type: 'expired', handle: names.handleOfKey(key), reason })
  }
}

const LISTING = ['user', 'userAgent', 'ip', 'position'] as const

/** What `listByUser` needs to know about a session that belongs to `user`. */
function listing(user: string, { headers, ip }: RequestFacts): Meta {
  const meta: Meta = { user }
  if (headers['user-agent']) meta.userAgent = String(headers['user-agent']).slice(0, 256)
  if (ip) meta.ip = ip.slice(0, 64)
  return meta
}

function unread(key: string, { text, expiresAt }: StoredRecord): Snapshot {
  return { key, text, meta: {}, storedText: text, expiresAt }
}

/** `base` may be out of date, so only a failure on a fresh read counts. */
function tryEdit(edit: Edit, base: Snapshot): Revision | undefined {
  try {
    return edit(base)
  } catch {
    return undefined
  }
}
