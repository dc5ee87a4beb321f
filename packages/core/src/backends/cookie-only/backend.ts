import { SessionError } from '../../contracts/errors.ts'
import type { Gone } from '../../contracts/events.ts'
import type { SessionRecord } from '../../contracts/formats.ts'
import { after, type MaybePromise } from '../../contracts/maybe.ts'
import type { Store } from '../../contracts/store.ts'
import type { Ticket } from '../../cookies/jar.ts'
import type { Config } from '../../options/config.ts'
import { recall } from '../../records/recall.ts'
import {
  type Backend,
  type Edit,
  type Ending,
  isGone,
  type Loaded,
  type Revision,
  type Snapshot,
} from '../backend.ts'
import { CookieDirectory } from './directory.ts'
import { Revocations } from './revocations.ts'

/** Sessions that live in their cookies. A write only makes the text that the next cookie carries. */
export class CookieBackend implements Backend {
  readonly inCookie = true
  readonly directory: CookieDirectory
  readonly #config: Config
  readonly #revocations: Revocations | undefined

  constructor(revocations: Store | undefined, config: Config) {
    this.#config = config
    this.#revocations = revocations && new Revocations(revocations, config)
    this.directory = new CookieDirectory(this.#revocations, config)
  }

  keyOf(id: string): string {
    return id
  }

  idOf(ticket: Ticket): string {
    return String(this.#config.records.parse(ticket.text).meta.id)
  }

  load(ticket: Ticket, now: number): MaybePromise<Loaded | Gone | undefined> {
    const { lifetime, names, emit, storeTimeout } = this.#config
    const { text, expiresAt } = ticket
    const session = this.#parse(text, expiresAt, ticket)
    if (!session) return undefined
    return after(this.#check(session, now, now + storeTimeout), (gone) => {
      if (gone === 'ended') {
        const reason = lifetime.isOver(session.meta, expiresAt, now) ? 'deadline' : 'missing'
        emit?.({ type: 'expired', handle: names.handleOf(session.key), reason })
      }
      return gone ?? session
    })
  }

  reload(base: Snapshot, giveUpAt: number): MaybePromise<Loaded | Gone> {
    return after(
      this.#check(base, Date.now(), giveUpAt),
      (gone) => gone ?? this.#parse(base.text, base.expiresAt) ?? 'ended',
    )
  }

  create(key: string, revision: Revision): Snapshot {
    return this.#snapshot(key, revision, Date.now())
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

  async end(base: Snapshot, ending: Ending, giveUpAt: number): Promise<Snapshot | Gone> {
    const current = await this.reload(base, giveUpAt)
    if (isGone(current) || !this.#revocations) return current
    const { lifetime, names } = this.#config
    const now = Date.now()
    const until = lifetime.end(base.meta, now)
    const replaced = ending.kind === 'replace'
    if (await this.#revocations.endSession(names.handleOf(base.key), replaced, until, giveUpAt))
      return base
    return (await this.#check(base, now, giveUpAt)) ?? 'ended'
  }

  #check(
    session: Snapshot | Loaded,
    now: number,
    giveUpAt: number,
  ): MaybePromise<Gone | undefined> {
    const { lifetime, names, records, userOf } = this.#config
    if (lifetime.isOver(session.meta, session.expiresAt, now)) return 'ended'
    if (!this.#revocations) return undefined
    const user = userOf?.('data' in session ? session.data : records.parse(session.text).data)
    return this.#revocations.check(names.handleOf(session.key), user, session.meta, giveUpAt)
  }

  #parse(text: string, expiresAt: number, ticket?: Ticket): Loaded | undefined {
    const { records } = this.#config
    let record: SessionRecord
    try {
      record = ticket ? recall(ticket, records) : records.parse(text)
      if (typeof record.meta.id !== 'string')
        throw new SessionError('SESS_UNREADABLE', 'The session in the cookie has no ID.')
    } catch (error) {
      this.#config.emit?.({ type: 'unreadable', handle: undefined, error: error as SessionError })
      return undefined
    }
    const { data, meta } = record
    return { key: record.meta.id, text, meta, stored: text, expiresAt, data, outdated: false }
  }

  #snapshot(key: string, { text, meta }: Revision, now: number): Snapshot {
    return { key, text, meta, stored: text, expiresAt: this.#config.lifetime.deadline(meta, now) }
  }
}
