import { closeSync, mkdirSync, openSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'better-sqlite3'
import type { SqliteDatabase } from './driver.ts'
import { checkDriver } from './driver-version.ts'

/** Opens a database that never waits for a lock. What has to be created is private to this user. */
export function openFile(path: string): SqliteDatabase {
  // The driver loads its native code with its first database, not when it is imported.
  checkDriver()
  if (path !== ':memory:') createIfMissing(path)
  return new Database(path, { timeout: 0 })
}

/** The settings for a database that the store opened. They can meet a lock, unlike opening. */
export function tune(db: SqliteDatabase): void {
  db.exec(`
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = NORMAL;
    PRAGMA journal_size_limit = ${16 * 2 ** 20};
    PRAGMA mmap_size = ${2 ** 30};
  `)
}

function createIfMissing(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
  try {
    // Never open a file that exists: closing it would drop this process's SQLite locks on it.
    // SQLite gives the -wal and -shm files the same mode.
    closeSync(openSync(path, 'wx', 0o600))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
}
