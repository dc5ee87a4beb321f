// One of several processes: on the parent's word, writes without a break and reports the log's peak.
import { randomUUID } from 'node:crypto'
import { statSync } from 'node:fs'
import { sqliteStore } from '@sess/store-sqlite'
import Database from 'better-sqlite3'

function appDatabase(path) {
  const db = new Database(path)
  db.pragma('journal_mode = WAL')
  return db
}

process.on('message', async ({ option, path, count }) => {
  const store = sqliteStore(option === 'path' ? { path } : { db: appDatabase(path) })
  const record = { text: 'x'.repeat(20_000), expiresAt: Date.now() + 3_600_000 }
  let peak = 0
  for (let i = 0; i < count; i++) {
    await store.create(randomUUID(), record, record.expiresAt)
    peak = Math.max(peak, statSync(`${path}-wal`).size)
  }
  process.send(peak)
})
process.send('ready')
