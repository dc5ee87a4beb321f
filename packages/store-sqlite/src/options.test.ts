import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { closeLater, lasting, later, newPath } from '../test/helpers.ts'
import { sqliteStore } from './index.ts'

test.each([
  [undefined, 'takes an object of options'],
  [{}, 'Option "path" must name a file'],
  [{ path: ' ' }, 'Option "path" must name a file'],
  [{ path: 'file:./sessions.db' }, 'Option "path" must name a file'],
  [{ path: 'sqlite:sessions.db' }, 'Option "path" must name a file'],
  [{ path: new URL('redis://localhost') }, 'Option "path" must name a file'],
  [{ db: 'sessions.db' }, 'For a file name, use "path"'],
  [{ db: null }, 'must be a better-sqlite3 Database'],
  [{ db: {}, path: 'x' }, 'Give one of them'],
  [{ client: {} }, 'Pass the database as "db"'],
])('refuses %j', (options, message) => {
  expect(() => sqliteStore(options)).toThrow(message)
})

test('reports all wrong options in one error, and makes no file', () => {
  expect(() => sqliteStore({ path: 7, client: {}, ttl: 1 })).toThrow(/"client".*"ttl".*"path"/s)
  const path = newPath()
  expect(() => sqliteStore({ path, ttl: 1 })).toThrow('"ttl"')
  expect(readdirSync(dirname(path))).toEqual([])
})

test.skipIf(process.platform === 'win32')('creates private files in a missing folder', () => {
  const folder = join(dirname(newPath()), 'a', 'b')
  closeLater(sqliteStore({ path: join(folder, 's.db') }))
  const modeOf = (name) => statSync(join(folder, name)).mode & 0o777
  expect(readdirSync(folder)).toEqual(['s.db', 's.db-shm', 's.db-wal'])
  expect(readdirSync(folder).map(modeOf)).toEqual([0o600, 0o600, 0o600])
  expect(modeOf('.')).toBe(0o700)
})

test('records outlast the store, whether the path is text or a URL', () => {
  const path = newPath()
  const record = lasting('one')
  const store = sqliteStore({ path: pathToFileURL(path) })
  store.create('key', record, later())
  store.close()
  expect(() => store.get('key', later())).toThrow('The SQLite store is closed')
  for (const spelling of [path, `${path}\n`, pathToFileURL(path).href]) {
    expect(closeLater(sqliteStore({ path: spelling })).get('key', later())).toEqual(record)
  }
})

test(':memory: is a database of its own each time', () => {
  const create = () =>
    closeLater(sqliteStore({ path: ':memory:' })).create('k', lasting(''), later())
  expect([create(), create()]).toEqual([true, true])
})

test('names the path and the cause when it cannot be opened', () => {
  const path = newPath()
  writeFileSync(path, 'This file holds something else.')
  expect(() => sqliteStore({ path })).toThrow(`Opening ${path} failed: file is not a database`)
  expect(() => sqliteStore({ path: join(path, 'a', 'b.db') })).toThrow('ENOTDIR')
  expect(() => sqliteStore({ path: dirname(path) })).toThrow('unable to open database file')
})

test("leaves an app's database open, with its tables and settings", () => {
  const db = closeLater(new Database(newPath(), { timeout: 1234 }))
  db.exec("CREATE TABLE sessions (id); INSERT INTO sessions VALUES ('x'); PRAGMA user_version = 7")
  const store = sqliteStore({ db })
  store.create('key', lasting('one'), later())
  store.close()
  const settings = ['user_version', 'busy_timeout', 'journal_mode']
  expect(settings.map((name) => db.pragma(name, { simple: true }))).toEqual([7, 1234, 'delete'])
  expect(db.prepare('SELECT * FROM sessions').all()).toEqual([{ id: 'x' }])
})

test('reads schema version 1, and refuses a newer one', () => {
  const db = closeLater(new Database(':memory:'))
  db.exec(`
    CREATE TABLE sess_schema (version INTEGER NOT NULL);
    CREATE TABLE sess_records (key TEXT NOT NULL PRIMARY KEY, expires_at INTEGER NOT NULL, text TEXT NOT NULL);
    CREATE TABLE sess_index (user TEXT NOT NULL, key TEXT NOT NULL, expires_at INTEGER NOT NULL, PRIMARY KEY (user, key)) WITHOUT ROWID;
    INSERT INTO sess_schema VALUES (1);
    INSERT INTO sess_records VALUES ('key', 8000000000000000, 'one');
    INSERT INTO sess_index VALUES ('ann', 'key', 8000000000000000);`)
  const store = closeLater(sqliteStore({ db }))
  expect(store.get('key', later())).toEqual({ text: 'one', expiresAt: 8e15 })
  expect(store.index.list('ann', later())).toEqual(['key'])

  db.exec('UPDATE sess_schema SET version = 2')
  expect(() => sqliteStore({ db })).toThrow(/schema version 2.*Upgrade @sess\/store-sqlite/)
})
