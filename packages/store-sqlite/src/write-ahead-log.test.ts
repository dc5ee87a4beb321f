import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { closeLater, lasting, later, newPath, startProcesses } from '../test/helpers.ts'
import { sqliteStore } from './index.ts'

const MIB = 2 ** 20
const logSize = (path) => statSync(`${path}-wal`).size / MIB

async function writeMebibytes(store, count, prefix = '') {
  for (let i = 0; i < count; i++) {
    // No promise: the write did not have to wait.
    expect(store.create(prefix + i, lasting('x'.repeat(MIB)), later())).toBe(true)
    await sleep(2)
  }
}

test.each(['path', 'db'])('stays short under four writers that were given %s', async (option) => {
  const path = newPath()
  closeLater(sqliteStore({ path }))
  const ask = await startProcesses('flood.ts', 4)
  const peaks = await ask({ option, path, count: 1500 })
  expect(Math.max(...peaks) / MIB).toBeLessThan(64)
})

test('lets writes go on past a long reader, and shrinks when it has finished', async () => {
  const path = newPath()
  const store = closeLater(sqliteStore({ path }))
  const reader = closeLater(new Database(path)).exec('BEGIN; SELECT * FROM sess_records')
  await writeMebibytes(store, 30)
  expect(logSize(path)).toBeGreaterThan(30)
  reader.exec('COMMIT')
  await writeMebibytes(store, 1, 'after')
  expect(logSize(path)).toBeLessThan(2)
})

test('is left to an app that has turned checkpoints off', async () => {
  const path = newPath()
  const db = closeLater(new Database(path))
  db.exec('PRAGMA journal_mode = WAL; PRAGMA wal_autocheckpoint = 0')
  await writeMebibytes(closeLater(sqliteStore({ db })), 30)
  expect(logSize(path)).toBeGreaterThan(30)
})
