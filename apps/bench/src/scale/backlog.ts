// Stores that are full of expired sessions. The two on disk are written directly, in their
// documented layouts: a million requests would take longer than the pruning that is to be measured.

import { hash, randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Store } from '@sess/node'
import { fileStore } from '@sess/store-file'
import { memoryStore } from '@sess/store-memory'
import { sqliteStore } from '@sess/store-sqlite'
import Database from 'better-sqlite3'
import { type Backend, scratchDir } from '../places.ts'
import { sessionData } from '../workload.ts'
import { fill, managerOn, SESSIONS_PER_USER } from './visits.ts'

export interface Backlog {
  /** Gives the store as its pruning is about to begin. */
  open(): Store | Promise<Store>
  /** Whether the expired sessions have gone, when `live` others have been added since. */
  sessionsGone(live: number): boolean | Promise<boolean>
  /** The same for their entries in the user index. */
  indexGone(live: number): boolean | Promise<boolean>
}

const HOUR = 3_600_000
const DAY = 24 * HOUR

export function backlogIn(backend: Backend, count: number): Backlog | Promise<Backlog> {
  if (backend === 'memory') return inMemory(count)
  return backend === 'SQLite' ? inSqlite(count) : inFiles(count)
}

/** Sessions with random keys that expired in turn over one day. Core lists each until a full hour. */
function* expiredSessions(count: number) {
  const first = Date.now() - 2 * DAY
  for (let i = 0; i < count; i++) {
    // Users other than those whom the benchmark signs in.
    const data = sessionData(count + Math.floor(i / SESSIONS_PER_USER))
    const expiresAt = first + Math.floor((i * DAY) / count)
    yield {
      key: hash('sha256', randomUUID(), 'base64url'),
      user: hash('sha256', data.userId, 'base64url'),
      text: JSON.stringify([1, { createdAt: expiresAt - DAY, user: data.userId }, data]),
      expiresAt,
      listedUntil: Math.ceil(expiresAt / HOUR) * HOUR,
    }
  }
}

async function inMemory(count: number): Promise<Backlog> {
  const store = memoryStore({ max: 2 * count, maxBytes: 2 ** 30 })
  await fill(managerOn(store), count, 1)
  const bytesEach = store.usage().bytes / count
  return {
    async open() {
      const { now } = Date
      Date.now = () => now() + 2 * DAY
      while (store.usage().records === count) await sleep(10)
      return store
    },
    sessionsGone: (live) => store.usage().records <= live,
    indexGone: (live) => store.usage().bytes <= 2 * live * bytesEach,
  }
}

function inSqlite(count: number): Backlog {
  const path = join(scratchDir(), 'sessions.db')
  sqliteStore({ path }).close()
  const db = new Database(path)
  db.exec('PRAGMA journal_mode = MEMORY; PRAGMA cache_size = -1000000; BEGIN')
  const addRecord = db.prepare('INSERT INTO sess_records VALUES (@key, @expiresAt, @text)')
  const addEntry = db.prepare('INSERT INTO sess_index VALUES (@user, @key, @listedUntil)')
  for (const session of expiredSessions(count)) {
    addRecord.run(session)
    addEntry.run(session)
  }
  db.exec('COMMIT; PRAGMA cache_size = 100; PRAGMA journal_mode = WAL')
  const hasExpiredRow = (table: string) =>
    db.prepare(`SELECT 1 FROM ${table} WHERE expires_at <= ? LIMIT 1`).get(Date.now())
  return {
    open: () => sqliteStore({ path }),
    sessionsGone: () => !hasExpiredRow('sess_records'),
    indexGone: () => !hasExpiredRow('sess_index'),
  }
}

function inFiles(count: number): Backlog {
  const dir = scratchDir()
  const [sessions, users] = [join(dir, 'sessions'), join(dir, 'users')]
  const digest = (...parts: string[]) => hash('sha256', JSON.stringify(parts))
  fs.mkdirSync(sessions)
  for (const { key, user, text, expiresAt, listedUntil } of expiredSessions(count)) {
    writeEntry(`${sessions}/${digest(key)}.sess`, key, text, expiresAt)
    const folder = `${users}/${digest(user)}`
    fs.mkdirSync(folder, { recursive: true })
    writeEntry(`${folder}/${digest(user, key)}.sess`, key, '', listedUntil)
  }
  return {
    open: () => fileStore({ dir, pruneInterval: '1s' }),
    sessionsGone: watchFolder(sessions),
    indexGone: watchFolder(users),
  }
}

function writeEntry(path: string, key: string, text: string, expiresAt: number): void {
  const header = JSON.stringify(['sess', 1, key, 4096])
  const fd = fs.openSync(path, 'w')
  fs.writeSync(fd, `${header}\n${JSON.stringify([header.length, '', expiresAt, text])}`)
  fs.futimesSync(fd, expiresAt / 1000, expiresAt / 1000)
  fs.closeSync(fd)
}

/** Counting a large folder is slow, so that waits until the last name of its listing has gone. */
function watchFolder(folder: string): (live: number) => Promise<boolean> {
  const listing = fs.opendirSync(folder, { bufferSize: 1024 })
  let last = ''
  for (let entry = listing.readSync(); entry; entry = listing.readSync()) last = entry.name
  listing.closeSync()
  return async (live) =>
    !fs.existsSync(join(folder, last)) && (await fs.promises.readdir(folder)).length <= live
}
