import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { StoreIndex } from '@sess/core'
import { type Disk, pooledDisk, unless } from './disk.ts'
import type { Condition, Files } from './files.ts'
import { type Folders, walk } from './folders.ts'
import type { Entry } from './format.ts'
import { readEntry } from './log.ts'
import { digest, FILE_NAME, fileName } from './names.ts'

/** The most entries that `list` reads without letting other work run. */
const MAX_BLOCKING_READS = 100

/** How many files a scan has open at a time. */
const SCAN_BATCH = 64

/** How far a file's times may lag the clock, in milliseconds. */
const TIME_GRAIN = 2000

/** A folder for each user, with a file for each key. */
export function fileIndex(files: Files, folders: Folders, reader: Disk): StoreIndex {
  const folderOf = (user: string) => join(folders.users, digest(user))
  const fileOf = (user: string, key: string) => join(folderOf(user), fileName(user, key))

  async function* keys(changedSince?: number): AsyncGenerator<string[]> {
    for await (const paths of walk(folders.sessions, 'isFile', FILE_NAME, SCAN_BATCH)) {
      const entries = await Promise.all(paths.map((path) => readIfChanged(path, changedSince)))
      // Also when empty: in a large folder, the next changed file may be more than a timeout away.
      yield entries.flatMap((entry) => (entry ? [entry.key] : []))
    }
  }

  return {
    async add(user, key, expiresAt, giveUpAt) {
      await files.makeFolder(folderOf(user))
      const entry = { key, text: '', expiresAt }
      const lengthens: Condition = (live) => !live || live.expiresAt < expiresAt
      await files.write(fileOf(user, key), entry, lengthens, giveUpAt)
    },

    async remove(user, key, giveUpAt) {
      await files.remove(fileOf(user, key), () => true, giveUpAt)
    },

    async list(user) {
      const folder = folderOf(user)
      const names = (await unless(['ENOENT'], () => reader.readdir(folder))) ?? []
      const disk = names.length > MAX_BLOCKING_READS ? pooledDisk : reader
      const found = new Set<string>()
      for (const name of names) {
        const entry = FILE_NAME.test(name) && (await readEntry(disk, join(folder, name)))
        if (entry && entry.expiresAt > Date.now()) found.add(entry.key)
      }
      return [...found]
    },

    async *scan() {
      const startedAt = Date.now()
      yield* keys()
      // On some file systems, such as btrfs, a listing skips a file that is replaced meanwhile.
      yield* keys(startedAt - TIME_GRAIN)
    },
  }
}

async function readIfChanged(path: string, since?: number): Promise<Entry | undefined> {
  if (since !== undefined) {
    const stats = await unless(['ENOENT'], () => stat(path))
    if (!stats || stats.ctimeMs < since) return undefined
  }
  return readEntry(pooledDisk, path)
}
