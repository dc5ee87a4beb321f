import Database from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { closeLater, lasting, later, newPath, startProcesses } from '../test/helpers.ts'
import { sqliteStore } from './index.ts'

// A store that let SQLite wait for this long would time the test out.
const appDatabase = (path) => closeLater(new Database(path, { timeout: 120_000 }))

describe.each([
  ['path', (path) => ({ path })],
  ['db', (path) => ({ db: appDatabase(path) })],
])('with %s', (_, optionsFor) => {
  function locked() {
    const path = newPath()
    const store = closeLater(sqliteStore(optionsFor(path)))
    return { store, holder: appDatabase(path).exec('BEGIN IMMEDIATE') }
  }

  test('reads go on under a write lock, and writes wait for it', async () => {
    const { store, holder } = locked()
    const created = store.create('key', lasting('one'), later())
    expect(store.get('key', later())).toBeUndefined()
    holder.exec('COMMIT')
    expect(await created).toBe(true)
    expect(store.delete('key', 'one', later())).toBe(true)
  })

  test('a write is not started once its time is up', async () => {
    const { store, holder } = locked()
    const created = store.create('key', lasting('one'), Date.now())
    holder.exec('COMMIT')
    await expect(created).rejects.toMatchObject({ code: 'SESS_STORE_TIMEOUT' })
    expect(store.get('key', later())).toBeUndefined()
  })

  test('closing ends the wait', async () => {
    const { store } = locked()
    const created = store.create('key', lasting('one'), later())
    store.close()
    await expect(created).rejects.toThrow('The SQLite store is closed')
  })

  test('a lock that lasts fails reads too, and service resumes when it ends', async () => {
    const path = newPath()
    const holder = appDatabase(path).exec('BEGIN EXCLUSIVE')
    const store = closeLater(sqliteStore(optionsFor(path)))
    const giveUpAt = Date.now() + 20
    const calls = [store.get('key', giveUpAt), store.index.list('ann', giveUpAt)]
    for (const { reason } of await Promise.allSettled(calls)) {
      expect(reason).toMatchObject({ code: 'SESS_STORE_TIMEOUT', status: 503 })
    }
    holder.exec('COMMIT')
    expect(store.create('key', lasting('one'), later())).toBe(true)
  })

  test('a lock at start-up only delays the first call', async () => {
    const path = newPath()
    const holder = appDatabase(path).exec('BEGIN EXCLUSIVE')
    const created = closeLater(sqliteStore(optionsFor(path))).create('key', lasting('one'), later())
    holder.exec('COMMIT')
    expect(await created).toBe(true)
  })
})

test("the app's rollback cannot undo a delete", async () => {
  const db = appDatabase(':memory:')
  const store = closeLater(sqliteStore({ db }))
  store.create('key', lasting('one'), later())
  db.exec('BEGIN')
  const deleted = store.delete('key', 'one', later())
  db.exec('ROLLBACK')
  expect(await deleted).toBe(true)
  expect(store.get('key', later())).toBeUndefined()
})

test('a full database is an error that loses nothing, and a delete makes room', () => {
  const db = appDatabase(':memory:')
  const store = closeLater(sqliteStore({ db }))
  const record = lasting('x'.repeat(20_000))
  store.create('key', record, later())
  db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`)
  const longer = lasting(record.text.repeat(2))
  expect(() => store.replace('key', record.text, longer, later())).toThrow('disk is full')
  expect(store.get('key', later())).toEqual(record)
  expect(store.delete('key', record.text, later())).toBe(true)
  expect(store.create('other', record, later())).toBe(true)
})

test('a write waits while the app iterates over a query', async () => {
  const db = appDatabase(':memory:')
  const store = closeLater(sqliteStore({ db }))
  const rows = db.prepare('VALUES (1), (2)').iterate()
  rows.next()
  const created = store.create('key', lasting('one'), later())
  rows.return()
  expect(await created).toBe(true)
})

test("a write that the app's reader keeps from committing is applied once", async () => {
  const path = newPath()
  const store = closeLater(sqliteStore({ db: appDatabase(path) }))
  const reader = appDatabase(path).exec('BEGIN; SELECT * FROM sess_records')
  const created = store.create('key', lasting('one'), later())
  expect(created).toBeInstanceOf(Promise)
  reader.exec('COMMIT')
  expect(await created).toBe(true)
})

test('processes that open a new file at the same moment lose no write', async () => {
  const ask = await startProcesses('increment.ts', 3)
  for (let round = 0; round < 10; round++) {
    const path = newPath()
    await ask({ path, count: 50 })
    expect((await closeLater(sqliteStore({ path })).get('counter', later())).text).toBe('150')
  }
})
