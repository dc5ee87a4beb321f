import type { Gone } from '../../contracts/events.ts'
import { after, type MaybePromise } from '../../contracts/maybe.ts'
import type { Store } from '../../contracts/store.ts'
import type { Ticket } from '../../cookies/jar.ts'
import { invalidOption } from '../../options/checks.ts'
import type { Config } from '../../options/config.ts'
import {
  type Backend,
  type Edit,
  type Ending,
  isGone,
  type Loaded,
  type Revision,
  type Snapshot,
} from '../backend.ts'
import { GuardedStore } from '../guarded-store.ts'
import { StoredDirectory } from './directory.ts'
import { Shelf } from './session-records.ts'
import { UserIndex } from './user-index.ts'
import { WriteQueue } from './write-queue.ts'

/** Sessions in a store. The cookie carries the ID. */
export class StoredBackend implements Backend {
  readonly inCookie = false
  readonly directory: StoredDirectory
  readonly #config: Config
  readonly #shelf: Shelf
  readonly #queue: WriteQueue

  constructor(store: Store, config: Config) {
    const guarded = new GuardedStore(store, config)
    const index = store.index && new UserIndex(store.index, guarded)
    this.#config = config
    this.#shelf = new Shelf(guarded, index, config)
    this.#queue = new WriteQueue(this.#shelf)
    this.directory = new StoredDirectory(this.#shelf, index, config)
  }

  keyOf(id: string): string {
    return this.#config.names.keyOf(id)
  }

  idOf(ticket: Ticket): string {
    return ticket.text
  }

  load(ticket: Ticket, now: number): MaybePromise<Loaded | Gone | undefined> {
    const { names, emit, storeTimeout } = this.#config
    ticket.key ??= names.keyOf(ticket.text)
    const { key } = ticket
    if (now >= ticket.expiresAt) {
      emit?.({ type: 'expired', handle: names.handleOfKey(key), reason: 'deadline' })
      return 'ended'
    }
    return after(this.#shelf.store.get(key, now + storeTimeout), (record) => {
      const session = this.#shelf.interpret(key, record, now)
      if (session === 'ended') {
        emit?.({
          type: 'expired',
          handle: names.handleOfKey(key),
          reason: record ? 'deadline' : 'missing',
        })
      }
      return session
    })
  }

  reload(base: Snapshot, giveUpAt: number): MaybePromise<Loaded | Gone> {
    return this.#shelf.read(base.key, giveUpAt)
  }

  create(
    key: string,
    revision: Revision,
    replacing: Snapshot | undefined,
    giveUpAt: number,
  ): MaybePromise<Snapshot> {
    return after(this.#shelf.insert(key, revision, giveUpAt), (created) => {
      if (!created)
        throw invalidOption('ids', 'generated an ID that is in use. IDs must be random.')
      // A new ID for the same user is no login, and must not push another session out.
      const rotates = replacing?.meta.user === created.meta.user
      if (rotates || this.#config.maxSessionsPerUser === undefined) return created
      return this.directory.enforceLimit(created, giveUpAt).then(() => created)
    })
  }

  write(base: Snapshot, edit: Edit, giveUpAt: number): MaybePromise<Snapshot | Gone> {
    const { key } = base
    const { names, emit } = this.#config
    // Usually nobody else has written since the load, and one call is enough.
    const hopeful = base.stored !== undefined && !this.#queue.isBusy(key)
    const guess = hopeful ? tryEdit(edit, base) : undefined
    return after(guess && this.#shelf.swap(base, guess, giveUpAt), (written) => {
      if (written) return written
      return this.#queue.push(key, edit, giveUpAt).then((merged) => {
        if (!isGone(merged)) emit?.({ type: 'conflict', handle: names.handleOfKey(key) })
        return merged
      })
    })
  }

  async touch(base: Snapshot, giveUpAt: number): Promise<Snapshot | Gone> {
    const touched = await this.#shelf.touch(base, giveUpAt)
    if (touched) return touched
    const current = await this.#shelf.read(base.key, giveUpAt)
    if (isGone(current)) return current
    // If this one loses too, the write that beat it has just moved the deadline.
    return (await this.#shelf.touch(current, giveUpAt)) ?? current
  }

  end(base: Snapshot, ending: Ending, giveUpAt: number): Promise<Snapshot | Gone> {
    return this.#shelf.end(base, ending, giveUpAt)
  }
}

/** `base` may be out of date, so only a failure on a fresh read counts. */
function tryEdit(edit: Edit, base: Snapshot): Revision | undefined {
  try {
    return edit(base)
  } catch {
    return undefined
  }
}
