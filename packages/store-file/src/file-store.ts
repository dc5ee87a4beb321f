import { sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  checkOptionNames,
  type Duration,
  invalidOption,
  parseDuration,
  type Store,
  type StoreIndex,
} from '@sess/core'
import { Claims } from './claims.ts'
import { blockingDisk, pooledDisk } from './disk.ts'
import { fileIndex } from './file-index.ts'
import { type Condition, Files } from './files.ts'
import { makeFolders } from './folders.ts'
import { fileName } from './names.ts'
import { Pruner } from './pruner.ts'

/** Options for {@link fileStore}. */
export interface FileStoreOptions {
  /** A folder on a local file system, as a path or a `file:` URL. It is made if it is missing. */
  dir: string | URL
  /** Flush each write and removal to the disk before it is acknowledged. Default: `false`. */
  fsync?: boolean | undefined
  /**
   * Make the small, normally cached file calls on the event loop. `false` moves them all to the
   * thread pool: that costs several times the CPU, but a stalled disk cannot stall the process.
   * Default: `true`.
   */
  blocking?: boolean | undefined
  /** The pause between removals of expired files, or `Infinity` for none. Default: `'1h'`. */
  pruneInterval?: Duration | undefined
}

/** The store that {@link fileStore} returns. */
export interface FileStore extends Store {
  readonly index: StoreIndex
  /** Stops pruning and waits for the writes under way. */
  close(): Promise<void>
}

const OPTIONS = ['dir', 'fsync', 'blocking', 'pruneInterval']
const HINTS = {
  path: 'Use "dir".',
  reapInterval: `Use "pruneInterval", such as '1h'.`,
  ttl: 'Set "idleTimeout" in the session options.',
  secret: 'Set "encrypt: true" in the session options.',
}

/**
 * Keeps each session in a file of its own. Any number of processes on one machine can share the
 * folder, and any of them can be killed at any moment.
 *
 * @example
 * app.use(session({ secret, store: fileStore({ dir: './sessions' }) }))
 */
export function fileStore(options: FileStoreOptions): FileStore {
  checkOptionNames('fileStore()', options, OPTIONS, HINTS)
  const durable = checkFlag('fsync', options.fsync ?? false)
  const reader = checkFlag('blocking', options.blocking ?? true) ? blockingDisk : pooledDisk
  const pruneInterval = parseDuration('pruneInterval', options.pruneInterval ?? '1h')
  const folders = makeFolders(checkDir(options.dir))

  // While an fsync commits the journal, other changes wait for it, so none may be on the event loop.
  const writer = durable ? pooledDisk : reader
  const files = new Files(writer, new Claims(writer, folders.claims), durable)
  const pruner = new Pruner(folders, writer)
  pruner.start(pruneInterval)

  const fileOf = (key: string) => folders.sessions + sep + fileName(key)

  return {
    async get(key) {
      const entry = await files.read(fileOf(key), reader)
      return entry && { text: entry.text, expiresAt: entry.expiresAt }
    },
    create: (key, { text, expiresAt }, giveUpAt) =>
      files.write(fileOf(key), { key, text, expiresAt }, isVacant, giveUpAt),
    replace: (key, expected, { text, expiresAt }, giveUpAt) =>
      files.write(fileOf(key), { key, text, expiresAt }, holds(expected), giveUpAt),
    touch: (key, text, expiresAt, giveUpAt) =>
      files.write(fileOf(key), { key, text, expiresAt }, holds(text), giveUpAt),
    delete: (key, expected, giveUpAt) => files.remove(fileOf(key), holds(expected), giveUpAt),
    index: fileIndex(files, folders, reader),
    async close() {
      await Promise.all([pruner.stop(), files.settled()])
    },
  }
}

const isVacant: Condition = (live) => !live

function holds(expected: string): Condition {
  return (live) => live?.text === expected
}

function checkDir(dir: unknown): string {
  if (dir instanceof URL && dir.protocol === 'file:') return fileURLToPath(dir)
  if (typeof dir === 'string' && dir.startsWith('file://')) return fileURLToPath(dir)
  if (typeof dir === 'string' && dir !== '') return dir
  throw invalidOption('dir', "must be the path of a folder, such as './sessions'.")
}

function checkFlag(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value
  throw invalidOption(name, 'must be true or false.')
}
