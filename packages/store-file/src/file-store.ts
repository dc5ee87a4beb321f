import { sep } from 'node:path'
import type { Store, StoreIndex } from '@sess/core'
import { Claims } from './claims.ts'
import { blockingDisk, pooledDisk } from './disk.ts'
import { fileIndex } from './file-index.ts'
import { type Condition, Files } from './files.ts'
import { makeFolders } from './folders.ts'
import { fileName } from './names.ts'
import { checkOptions, type FileStoreOptions } from './options.ts'
import { Pruner } from './pruner.ts'

/** The store that {@link fileStore} returns. */
export interface FileStore extends Store {
  readonly index: StoreIndex
  /** Stops pruning and waits for the writes under way. */
  close(): Promise<void>
}

/**
 * Keeps each session in a file of its own. Any number of processes on one machine can share the
 * folder, and any of them can be killed at any moment.
 *
 * @example
 * app.use(session({ secret, store: fileStore({ dir: './sessions' }) }))
 */
export function fileStore(options: FileStoreOptions): FileStore {
  const { dir, durable, blocking, pruneInterval } = checkOptions(options)
  const reader = blocking ? blockingDisk : pooledDisk
  const folders = makeFolders(dir)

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
