import { randomInt } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { SessionError } from '../../contracts/errors.ts'
import type { SessionInfo } from '../../contracts/manager.ts'
import type { Config } from '../../options/config.ts'
import type { RecordFormat } from '../../records/record-format.ts'
import { type Directory, isGone, type Loaded, type Snapshot } from '../backend.ts'
import {
  isTombstone,
  nextToEnd,
  parseSuccessor,
  TOMBSTONE_LIFETIME,
  tombstoneContent,
} from '../tombstone.ts'
import type { SessionRecords } from './session-records.ts'
import type { UserIndex } from './user-index.ts'

/** How many records are fetched or ended at once. */
const BATCH = 100

/** `revokeAll` gives up after this many slow sweeps. */
const MOST_SWEEPS = 4

/** Lists and revokes sessions that live in a store. */
export class StoredDirectory implements Directory {
  readonly #records: SessionRecords
  readonly #index: UserIndex | undefined
  readonly #config: Config
  readonly #format: RecordFormat

  constructor(
    records: SessionRecords,
    index: UserIndex | undefined,
    config: Config,
    format: RecordFormat,
  ) {
    this.#records = records
    this.#index = index
    this.#config = config
    this.#format = format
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
    const keys = await this.#needIndex().list(user, this.#records.store.giveUpAt())
    const spared = ({ key }: Snapshot) => this.#config.names.handleOfKey(key) === except
    await inBatches(keys, (key) => this.#end(key, 'revoke', spared))
  }

  /**
   * A session that rotates during a sweep can land behind the cursor, and its tombstone can expire
   * before the cursor gets there. So only a quick sweep is conclusive, and a slow one is repeated.
   */
  async revokeAll(): Promise<void> {
    const isLaterLogin = ({ meta }: Snapshot) =>
      this.#format.keepsMeta && meta.rotatedAt === undefined
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      const startedAt = Date.now()
      await this.#sweep(sweep === 0 ? undefined : isLaterLogin)
      if (Date.now() - startedAt < TOMBSTONE_LIFETIME / 2) return
    }
    throw new SessionError(
      'SESS_STORE_TIMEOUT',
      'revokeAll() ended every session that it found, but the store is too slow to rule out one that kept changing its ID. Call it again, or replace the secret.',
    )
  }

  /** A position after those of all the user's sessions. Its fraction tells parallel logins apart. */
  async nextPosition(user: string, giveUpAt: number): Promise<number> {
    const [newest] = await this.#newestFirst(user, giveUpAt)
    return Math.floor(newest?.meta.position ?? 0) + 1 + randomInt(2 ** 24) / 2 ** 24
  }

  /** Ends the user's oldest logins beyond `maxSessionsPerUser`. */
  async enforceLimit(user: string, giveUpAt: number): Promise<void> {
    const sessions = await this.#newestFirst(user, giveUpAt)
    // While a session is being rotated it has two records, which share one rank.
    const ranks = [...new Set(sessions.map((session) => this.#rank(session)))]
    const kept = new Set(ranks.slice(0, this.#config.maxSessionsPerUser))
    const surplus = sessions.filter((session) => !kept.has(this.#rank(session)))
    await inBatches(surplus, ({ key }) => this.#end(key, 'limit', undefined, giveUpAt))
  }

  /** Only logins under a limit get a position. They are later than any from before the limit. */
  #rank({ meta: { position, createdAt = 0 } }: Snapshot): number {
    const hasLimit = this.#config.maxSessionsPerUser !== undefined
    return hasLimit && position !== undefined ? position : createdAt - Number.MAX_SAFE_INTEGER
  }

  async #newestFirst(user: string, giveUpAt?: number): Promise<Loaded[]> {
    const index = this.#needIndex()
    const keys = await index.list(user, giveUpAt ?? this.#records.store.giveUpAt())
    const found = await inBatches(keys, async (key) => {
      const deadline = giveUpAt ?? this.#records.store.giveUpAt()
      const record = await this.#records.store.get(key, deadline)
      const session = this.#records.interpret(key, record, Date.now())
      // An unreadable record keeps its entry: a server with other secrets may be able to read it.
      if (!isGone(session)) return session ?? []
      await index.forget(user, key, deadline)
      return []
    })
    return found.flat().sort((a, b) => this.#rank(b) - this.#rank(a))
  }

  async #sweep(spared: ((session: Snapshot) => boolean) | undefined): Promise<void> {
    for await (const keys of this.#needIndex().scan()) {
      await inBatches(keys, (key) => this.#end(key, 'revoke', spared))
      await nextTurn()
    }
  }

  /** Follows a session through changes of ID, so that rotating is no way to outrun a revocation. */
  async #end(
    first: string,
    reason: 'revoke' | 'limit',
    spared?: (session: Snapshot) => boolean,
    giveUpAt = this.#records.store.giveUpAt(),
  ): Promise<boolean> {
    const { store } = this.#records
    let key: string | undefined = first
    for (let attempt = 0; key !== undefined; attempt++) {
      await store.backOff(attempt, giveUpAt)
      const record = await store.get(key, giveUpAt)
      if (!record) return false
      if (isTombstone(record.text)) {
        key = nextToEnd(parseSuccessor(tombstoneContent(record.text)), 'revoke')
        continue
      }
      const session = this.#records.interpret(key, record, Date.now())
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
