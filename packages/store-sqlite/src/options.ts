import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkAll, checkOptionNames, invalidOption, SessionError } from '@sess/core'
import { Connection } from './connection.ts'
import type { SqliteDatabase } from './driver.ts'
import { openFile } from './open-file.ts'

export type SqliteStoreOptions =
  | {
      /** The database file, which is created with its folder if it is missing, or `':memory:'`. */
      path: string | URL
      db?: undefined
    }
  | {
      /** An open better-sqlite3 database. The store adds its tables and never closes it. */
      db: SqliteDatabase
      path?: undefined
    }

const HINTS = {
  client: 'Pass the database as "db".',
  filename: 'Pass the file as "path".',
  file: 'Pass the file as "path".',
}

const FILE_URL = 'file://'
/** Taken for a path, one of these would quietly make a folder named after its scheme. */
const CONNECTION_STRING = /^(file:|sqlite3?:|[a-z][a-z\d+.-]+:\/\/)/i

/** Checks the options and opens what they name. */
export function connect(options: SqliteStoreOptions): Connection {
  // Nothing is opened, and no file is made, until every option has passed.
  const { source } = checkAll({
    names: () => checkOptionNames('sqliteStore()', options, ['path', 'db'], HINTS),
    source: () => (options.db === undefined ? checkPath(options.path) : checkDatabase(options)),
  })
  return typeof source === 'string'
    ? blaming('path', source, () => new Connection(openFile(fileNamedBy(source)), true))
    : blaming('db', 'the database', () => new Connection(source, false))
}

function checkPath(path: unknown): string {
  const text = typeof path === 'string' || path instanceof URL ? String(path).trim() : ''
  if (text !== '' && (!CONNECTION_STRING.test(text) || text.startsWith(FILE_URL))) return text
  throw invalidOption('path', `must name a file, as in sqliteStore({ path: 'sessions.db' }).`)
}

function fileNamedBy(text: string): string {
  if (text === ':memory:') return text
  // better-sqlite3 trims the name, and would then open another file than the one made private.
  return resolve(text.startsWith(FILE_URL) ? fileURLToPath(text) : text).trim()
}

function checkDatabase({ db, path }: { db: SqliteDatabase; path?: unknown }): SqliteDatabase {
  if (path !== undefined) throw invalidOption('db', 'cannot be used with "path". Give one of them.')
  if (typeof db?.pragma !== 'function' || typeof db.prepare !== 'function') {
    throw invalidOption('db', 'must be a better-sqlite3 Database. For a file name, use "path".')
  }
  return db
}

function blaming(option: string, what: string, make: () => Connection): Connection {
  try {
    return make()
  } catch (cause) {
    if (cause instanceof SessionError) throw cause
    const message = `Option "${option}" must give a SQLite database that this process can write. Opening ${what} failed: ${(cause as Error).message}`
    throw new SessionError('SESS_INVALID_OPTION', message, { cause })
  }
}
