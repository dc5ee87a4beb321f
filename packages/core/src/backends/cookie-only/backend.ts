import { SessionError } from '../../contracts/errors.ts'
import type { Gone } from '../../contracts/events.ts'
import type { Meta } from '../../contracts/formats.ts'
import { after, type MaybePromise } from '../../contracts/maybe.ts'
import type { Store } from '../../contracts/store.ts'
import type { CookieContent, VerifiedCookie } from '../../cookies/carrier.ts'
import type { Config } from '../../options/config.ts'
import { sha256 } from '../../options/ids.ts'
import { LONGEST } from '../../options/lifetime.ts'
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
import { CookieDirectory } from './directory.ts'
import { groupsSeen, Revocations } from './revocations.ts'

/** Opens the ID of a session from `upgradeFrom`. No generated ID has a dot. */
const ADOPTED = 'adopted.'

/** Sessions that live in their cookies. A write only makes the text that the next cookie carries. */
export class CookieBackend implements Backend {
  readonly directory: CookieDirectory
  readonly needsCookieToWrite = true
  readonly needsCookieToEnd: boolean
  readonly #config: Config
  readonly #format: RecordFormat
  readonly #revocations: Revocations | undefined

  constructor(revocations: Store | undefined, config: Config, format: RecordFormat) {
    this.#config = config
    this.#format = format
    this.#revocations = revocations && new Revocations(revocations, config)
    this.needsCookieToEnd = !revocations
    this.directory = new CookieDirectory(this.#revocations, config, format)
  }

  /** A revocation is kept as long as its cookie lasts, so all cookies of one ID must end together. */
  needsNewIdFor(lifetime: Meta): boolean {
    return this.#revocations !== undefined && 'absoluteTimeout' in lifetime
  }

  cookieFor(_id: string, snapshot: Snapshot): CookieContent {
    return snapshot
  }

  missingListing(): undefined {}

  load(cookie: VerifiedCookie): MaybePromise<Found | undefined> {
    const { lifetime, names, emit, storeTimeout } = this.#config
    const loaded = this.#parse(cookie)
    if (!loaded) return undefined
    const id = loaded.key
    const now = Date.now()
    return after(this.#check(loaded, now, now + storeTimeout), (gone) => {
      if (gone === undefined) return { id, loaded, needsNewCookie: cookie.stale }
      if (gone === 'replaced') return { id, loaded: gone, needsNewCookie: false }
      const reason = lifetime.isOver(loaded.meta, loaded.expiresAt, now) ? 'deadline' : 'missing'
      emit?.({ type: 'expired', handle: names.handleOf(id), reason })
      return undefined
    })
  }

  reload(base: Snapshot, giveUpAt: number): MaybePromise<Loaded | Gone> {
    return after(
      this.#check(base, Date.now(), giveUpAt),
      (gone) => gone ?? this.#parse(base) ?? 'ended',
    )
  }

  identify({ id, user }: Owner, _previous: unknown, giveUpAt: number): MaybePromise<Meta> {
    if (!this.#revocations || !this.#format.keepsMeta) return { id }
    return this.#revocations
      .latest(user, giveUpAt)
      .then((revocationsSeen) => ({ id, revocationsSeen }))
  }

  create(id: string, revision: Revision): Snapshot {
    return this.#snapshot(id, revision, Date.now())
  }

  write(base: Snapshot, edit: Edit, giveUpAt: number): MaybePromise<Snapshot | Gone> {
    const now = Date.now()
    return after(
      this.#check(base, now, giveUpAt),
      (gone) => gone ?? this.#snapshot(base.key, edit(base), now),
    )
  }

  touch(base: Snapshot, giveUpAt: number): MaybePromise<Snapshot | Gone> {
    return this.write(base, (current) => current, giveUpAt)
  }

  /**
   * The new record has noted the revocations so far. One that it noted, and so escapes, has to end
   * the old ID instead, which is why that is checked only now.
   */
  async move({ from, to, isLogin }: Move, giveUpAt: number): Promise<Snapshot | Gone> {
    const { names } = this.#config
    const now = Date.now()
    const gone = await this.#check(from, now, giveUpAt)
    if (gone || !this.#revocations) return gone ?? to
    const seen = groupsSeen(this.#userOf(to), to.meta)
    const successor = { key: names.handleOf(to.key), isLogin, seen }
    const until = this.#lastCookieOf(from, now)
    const handle = names.handleOf(from.key)
    const ended = await this.#revocations.end(handle, 'rotate', until, giveUpAt, successor)
    return isGone(ended) ? ended : to
  }

  async end(
    id: string,
    known: Snapshot | undefined,
    ending: Ending,
    giveUpAt: number,
  ): Promise<{ handle: string } | Gone> {
    const { names } = this.#config
    const handle = names.handleOf(id)
    if (!this.#revocations) return { handle }
    const now = Date.now()
    const until = this.#lastCookieOf(known, now)
    const gone = known && (await this.#check(known, now, giveUpAt))
    if (gone !== 'ended') return this.#revocations.end(handle, ending, until, giveUpAt)
    // Perhaps only this request's copy has expired, and the browser holds a renewed one.
    await this.#revocations.end(handle, 'destroy', until, giveUpAt)
    return gone
  }

  /** The ID follows from the old one and predates every revocation, so a logout outlasts a copy. */
  async adopt({ id: oldId, record }: OldSession): Promise<CookieContent | undefined> {
    if (!record) return undefined
    const id = ADOPTED + sha256(`upgraded:${oldId}`).slice(0, 32)
    const meta: Meta = { createdAt: Date.now(), id, revocationsSeen: [0, 0] }
    const text = this.#format.stringify({ data: record.data, meta })
    return this.create(id, this.#format.checkSize({ text, meta }))
  }

  #check(
    session: Snapshot | Loaded,
    now: number,
    giveUpAt: number,
  ): MaybePromise<Gone | undefined> {
    const { lifetime, names } = this.#config
    if (lifetime.isOver(session.meta, session.expiresAt, now)) return 'ended'
    if (!this.#revocations) return undefined
    const handle = names.handleOf(session.key)
    return this.#revocations.check(handle, this.#userOf(session), session.meta, giveUpAt)
  }

  /** From the text, since the handler may have changed the loaded objects. */
  #userOf({ text }: Snapshot): string | undefined {
    return this.#config.userOf?.(this.#format.parse(text).data)
  }

  /** When the last cookie that leads to this ID expires. Another library's may never do. */
  #lastCookieOf(session: Snapshot | undefined, now: number): number {
    const isKnown = session && !session.key.startsWith(ADOPTED)
    return isKnown ? this.#config.lifetime.end(session.meta, now) : now + LONGEST
  }

  #parse({ text, expiresAt }: CookieContent): Loaded | undefined {
    try {
      const { data, meta } = this.#format.parse(text)
      if (typeof meta.id !== 'string')
        throw new SessionError('SESS_UNREADABLE', 'The session in the cookie has no ID.')
      return { key: meta.id, text, meta, storedText: text, expiresAt, data, outdated: false }
    } catch (error) {
      this.#config.emit?.({ type: 'unreadable', handle: undefined, error: error as SessionError })
      return undefined
    }
  }

  #snapshot(key: string, { text, meta }: Revision, now: number): Snapshot {
    return {
      key,
      text,
      meta,
      storedText: text,
      expiresAt: this.#config.lifetime.deadline(meta, now),
    }
  }
}
