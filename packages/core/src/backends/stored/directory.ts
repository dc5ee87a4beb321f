import { setImmediate as nextTurn } from 'node:timers/promises'
import { SessionError } from '../../contracts/errors.ts'
import type { SessionInfo } from '../../contracts/manager.ts'
import type { Config } from '../../options/config.ts'
import { type Directory, isGone, type Loaded, type Snapshot } from '../backend.ts'
import { isTombstone, successorOf } from '../tombstone.ts'
import type { Shelf } from './session-records.ts'
import type { UserIndex } from './user-index.ts'

/** How many records are fetched or ended at once. */
const BATCH = 100

/** Lists and revokes sessions that live in a store. */
export class StoredDirectory implements Directory {
  readonly #shelf: Shelf
  readonly #index: UserIndex | undefined
  readonly #config: Config

  constructor(shelf: Shelf, index: UserIndex | undefined, config: Config) {
    this.#shelf = shelf
    this.#index = index
    this.#config = config
  }

  async listByUser(user: string): Promise<SessionInfo[]> {
    const { names, lifetime } = this.#config
    return (await this.#newestFirst(user)).map(({ key, meta, expiresAt }) => {
      const createdAt = meta.createdAt ?? 0
      const lastSeen = Math.min(lifetime.lastSeen(meta, expiresAt), Date.now())
      return {
        handle: names.handleOfKey(key),
        createdAt: new Date(createdAt),
        lastSeenAt: new Date(Math.max(lastSeen, createdAt)),
        userAgent: meta.userAgent,
        ip: meta.ip,
      }
    })
  }

  async revoke(handle: string): Promise<boolean> {
    if (!this.#config.names.keysAreSecret) return this.#end(handle, 'revoke')
    throw new SessionError(
      'SESS_UNSUPPORTED',
      'This format keys its records by ID, so a handle cannot find one.',
    )
  }

  async revokeUser(user: string, except: string | undefined): Promise<void> {
    const keys = await this.#needIndex().list(user, this.#shelf.store.giveUpAt())
    const spared = ({ key }: Snapshot) => this.#config.names.handleOfKey(key) === except
    await inBatches(keys, (key) => this.#end(key, 'revoke', spared))
  }

  async revokeAll(): Promise<void> {
    const startedAt = Date.now()
    const isLaterLogin = ({ meta }: Snapshot) => (meta.createdAt ?? 0) > startedAt
    let found = await this.#sweep(() => false)
    // A session that changes its ID during a sweep can land behind the cursor.
    while (found) found = await this.#sweep(isLaterLogin)
  }

  /** Ends the oldest sessions beyond `maxSessionsPerUser`. */
  async enforceLimit(newcomer: Snapshot, giveUpAt: number): Promise<void> {
    const { user } = newcomer.meta
    if (user === undefined) return
    const sessions = await this.#newestFirst(user, newcomer.key, giveUpAt)
    const surplus = sessions.slice(this.#config.maxSessionsPerUser)
    await inBatches(surplus, ({ key }) => this.#end(key, 'limit', undefined, giveUpAt))
  }

  async #newestFirst(user: string, winsTies?: string, giveUpAt?: number): Promise<Loaded[]> {
    const index = this.#needIndex()
    const keys = await index.list(user, giveUpAt ?? this.#shelf.store.giveUpAt())
    const found = await inBatches(keys, async (key) => {
      const deadline = giveUpAt ?? this.#shelf.store.giveUpAt()
      const record = await this.#shelf.store.get(key, deadline)
      const session = this.#shelf.interpret(key, record, Date.now())
      // An unreadable record keeps its entry: a server with other secrets may be able to read it.
      if (!isGone(session)) return session ?? []
      await index.forget(user, key, deadline)
      return []
    })
    const rank = ({ key, meta }: Loaded) => (meta.createdAt ?? 0) + (key === winsTies ? 0.5 : 0)
    return found.flat().sort((a, b) => rank(b) - rank(a))
  }

  async #sweep(spared: (session: Snapshot) => boolean): Promise<boolean> {
    let found = false
    for await (const keys of this.#needIndex().scan()) {
      const ended = await inBatches(keys, (key) => this.#end(key, 'revoke', spared))
      found ||= ended.includes(true)
      await nextTurn()
    }
    return found
  }

  /** Follows a session through changes of ID, so that rotating is no way to outrun a revocation. */
  async #end(
    first: string,
    reason: 'revoke' | 'limit',
    spared?: (session: Snapshot) => boolean,
    giveUpAt = this.#shelf.store.giveUpAt(),
  ): Promise<boolean> {
    const { store } = this.#shelf
    let key: string | undefined = first
    for (let attempt = 0; key !== undefined; attempt++) {
      await store.backOff(attempt, giveUpAt)
      const record = await store.get(key, giveUpAt)
      if (!record) return false
      if (isTombstone(record.text)) {
        key = successorOf(record.text)
        continue
      }
      const session = this.#shelf.interpret(key, record, Date.now())
      const live = isGone(session) ? undefined : session
      if (live && spared?.(live)) return false
      // An unreadable record goes too, for the sake of servers that can read it.
      if (!(await store.delete(key, record.text, giveUpAt))) continue
      if (!live) return false
      await this.#index?.forget(live.meta.user, key, giveUpAt)
      this.#config.emit?.({
        type: 'destroyed',
        handle: this.#config.names.handleOfKey(key),
        reason,
      })
      return true
    }
    return false
  }

  #needIndex(): UserIndex {
    if (this.#index) return this.#index
    throw new SessionError(
      'SESS_UNSUPPORTED',
      'This store has no index, so it cannot find sessions without their cookies.',
    )
  }
}

async function inBatches<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = []
  for (let start = 0; start < items.length; start += BATCH) {
    if (start > 0) await nextTurn()
    results.push(...(await Promise.all(items.slice(start, start + BATCH).map(work))))
  }
  return results
}
