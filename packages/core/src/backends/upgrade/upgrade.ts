import { createHmac } from 'node:crypto'
import type { RequestFacts } from '../../contracts/exchange.ts'
import type { MaybePromise } from '../../contracts/maybe.ts'
import type { Store } from '../../contracts/store.ts'
import type { Jar, Ticket } from '../../cookies/jar.ts'
import type { Config } from '../../options/config.ts'
import { randomIds } from '../../options/ids.ts'
import { type Found, findSession } from '../../request/find.ts'
import type { Visit } from '../../request/visit.ts'
import type { Backend, Loaded } from '../backend.ts'
import { GuardedStore } from '../guarded-store.ts'
import { successorOf, tombstone } from '../tombstone.ts'

/** Where sessions were kept until now. */
interface Previous {
  readonly backend: Backend
  jarFor(request: RequestFacts): Jar
}

/**
 * The `upgradeFrom` option. A session is copied, a marker is created for its old ID, and the old
 * record is ended. Only one request can create the marker, so parallel requests agree on one copy
 * and a slow one cannot bring back a copy that has been destroyed.
 *
 * The marker holds a salt, which gives the new ID only together with the old one.
 */
export class Upgrade {
  readonly #previous: Previous
  readonly #markers: GuardedStore

  constructor(previous: Previous, store: Store, config: Config) {
    this.#previous = previous
    this.#markers = new GuardedStore(store, config)
  }

  /** The session that the request's old cookie leads to. */
  find(visit: Visit): MaybePromise<Found | undefined> {
    const jar = this.#previous.jarFor(visit.request)
    const tickets = jar.read(visit.header)
    if (tickets.length === 0) return undefined
    if (jar.name !== visit.jar.name) visit.obsolete = jar.clear(visit.header)
    return this.#moveFirst(tickets, visit)
  }

  async #moveFirst(tickets: Ticket[], visit: Visit): Promise<Found | undefined> {
    for (const ticket of tickets) {
      const id = await this.#move(ticket, visit)
      if (id === undefined) continue
      const renewed = { text: id, expiresAt: Number.POSITIVE_INFINITY, stale: true, key: undefined }
      const found = await findSession(visit.backend, [renewed])
      if (found) return found
    }
    return undefined
  }

  /** The session's new ID, whichever request moved it. */
  async #move(ticket: Ticket, visit: Visit): Promise<string | undefined> {
    const { backend } = this.#previous
    const giveUpAt = this.#markers.giveUpAt()
    // In this order: a record that a rival has just ended has its marker by then.
    const old = await backend.load(ticket, Date.now())
    const moved = await this.#follow(ticket.text, visit, giveUpAt)
    if (typeof old !== 'object') return moved
    const id = moved ?? (await this.#copy(ticket.text, old, visit, giveUpAt))
    await backend.end(old, { kind: 'destroy' }, giveUpAt)
    return id
  }

  async #follow(oldId: string, visit: Visit, giveUpAt: number): Promise<string | undefined> {
    const marker = await this.#markers.get(markerKey(oldId, visit), giveUpAt)
    const salt = marker && successorOf(marker.text)
    return salt === undefined ? undefined : newId(oldId, salt)
  }

  async #copy(
    oldId: string,
    old: Loaded,
    visit: Visit,
    giveUpAt: number,
  ): Promise<string | undefined> {
    const { backend, config } = visit
    const { records, lifetime, names, emit } = config
    const salt = randomIds.generate()
    const id = newId(oldId, salt)
    // Without its user, the copy joins this store's index when it is loaded.
    const { user: _, ...kept } = old.meta
    const meta = { createdAt: Date.now(), ...kept }
    const text = records.checkSize(records.stringify({ data: old.data, meta }))
    const copy = await backend.create(backend.keyOf(id), { text, meta }, undefined, giveUpAt)
    const marker = { text: tombstone(salt), expiresAt: lifetime.end(meta, Date.now()) }
    if (await this.#markers.create(markerKey(oldId, visit), marker, giveUpAt)) {
      emit?.({ type: 'created', handle: names.handleOf(id) })
      return id
    }
    await backend.end(copy, { kind: 'destroy' }, giveUpAt)
    return this.#follow(oldId, visit, giveUpAt)
  }
}

function markerKey(oldId: string, { backend }: Visit): string {
  return backend.keyOf(`upgraded:${oldId}`)
}

function newId(oldId: string, salt: string): string {
  return createHmac('sha256', salt).update(oldId).digest('base64url').slice(0, 32)
}
