import { createHmac } from 'node:crypto'
import type { SessionRecord } from '../../contracts/formats.ts'
import type { Config } from '../../options/config.ts'
import { randomIds } from '../../options/ids.ts'
import { LONGEST } from '../../options/lifetime.ts'
import type { RecordFormat } from '../../records/record-format.ts'
import type { OldSession } from '../backend.ts'
import { tombstone, tombstoneContent } from '../tombstone.ts'
import type { SessionRecords } from './session-records.ts'

/**
 * Takes in sessions from `upgradeFrom`. A session is copied, and a marker is created for its old
 * ID. Only one request can create the marker, so parallel requests agree on one copy, and a later
 * one cannot bring back a copy that has been destroyed.
 *
 * The marker holds a salt, which gives the new ID only together with the old one.
 */
export class Adoptions {
  readonly #records: SessionRecords
  readonly #config: Config
  readonly #format: RecordFormat

  constructor(records: SessionRecords, config: Config, format: RecordFormat) {
    this.#records = records
    this.#config = config
    this.#format = format
  }

  /** The session's new ID, whichever request moved it. */
  async adopt(old: OldSession, giveUpAt: number): Promise<string | undefined> {
    const moved = await this.#follow(old.id, giveUpAt)
    return moved ?? (old.record && this.#copy(old, old.record, giveUpAt))
  }

  async #follow(oldId: string, giveUpAt: number): Promise<string | undefined> {
    const marker = await this.#records.store.get(this.#markerKey(oldId), giveUpAt)
    return marker && newId(oldId, tombstoneContent(marker.text))
  }

  async #copy(
    old: OldSession,
    record: SessionRecord,
    giveUpAt: number,
  ): Promise<string | undefined> {
    const { lifetime, names, emit } = this.#config
    const salt = randomIds.generate()
    const id = newId(old.id, salt)
    const now = Date.now()
    // Without its user, the copy joins this store's index when it is loaded.
    const { user: _, ...kept } = record.meta
    const meta = { createdAt: now, ...kept }
    const text = this.#format.stringify({ data: record.data, meta })
    const revision = this.#format.checkSize({ text, meta })
    const copy = await this.#records.insert(names.keyOf(id), revision, giveUpAt)
    // A cookie that stays genuine needs its marker for as long as any browser would keep it.
    const expiresAt = old.end ? lifetime.end(meta, now) : now + LONGEST
    const marker = { text: tombstone(salt), expiresAt }
    if (await this.#records.store.create(this.#markerKey(old.id), marker, giveUpAt)) {
      emit?.({ type: 'created', handle: names.handleOf(id) })
      return id
    }
    await this.#records.remove(copy, undefined, giveUpAt)
    return this.#follow(old.id, giveUpAt)
  }

  #markerKey(oldId: string): string {
    return this.#config.names.keyOf(`upgraded:${oldId}`)
  }
}

function newId(oldId: string, salt: string): string {
  return createHmac('sha256', salt).update(oldId).digest('base64url').slice(0, 32)
}
