import { lstat } from 'node:fs/promises'
import { sep } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Disk, pooledDisk, unless } from './disk.ts'
import { Files } from './files.ts'
import { type Folders, walk } from './folders.ts'
import { FILE_NAME, USER_FOLDER_NAME } from './names.ts'
import { RecycledClaims } from './recycled-claims.ts'

const MINUTE = 60_000
const LONGEST_TIMER = 2 ** 31 - 1

/** Removals under way at once. More would only queue ahead of requests in the thread pool. */
const LANES = 8
const BATCH_SIZE = 256

/** Removes expired files in the background. */
export class Pruner {
  readonly #folders: Folders
  readonly #claims: RecycledClaims
  readonly #files: Files
  #timer: NodeJS.Timeout | undefined
  #stopped = false
  #failure: unknown

  /** `disk` makes the quick calls. Those that read old data or free blocks go to the thread pool. */
  constructor(folders: Folders, disk: Disk) {
    const { read, mkdir, rmdir, unlink } = pooledDisk
    const mixed = { ...disk, read, mkdir, rmdir, unlink }
    this.#folders = folders
    this.#claims = new RecycledClaims(mixed, folders.claims)
    this.#files = new Files(mixed, this.#claims, false)
  }

  /** The first run comes at a random moment, so that processes started together spread out. */
  start(interval: number, delay: number = interval * Math.random()): void {
    if (this.#stopped || interval === Number.POSITIVE_INFINITY) return
    const run = async () => {
      await this.prune().catch((error: Error) => {
        process.emitWarning(`Could not prune expired sessions: ${error.message}`, {
          code: 'SESS_PRUNE_FAILED',
        })
      })
      this.start(interval, interval)
    }
    this.#timer = setTimeout(run, Math.min(delay, LONGEST_TIMER)).unref()
  }

  async stop(): Promise<void> {
    this.#stopped = true
    clearTimeout(this.#timer)
    await this.#files.settled()
    await this.#claims.removeKept()
  }

  /** One whole pass. A file that cannot be removed does not stop it, but makes it reject. */
  async prune(): Promise<void> {
    const { sessions, users } = this.#folders
    this.#failure = undefined
    await this.#claims.revokeBefore(Date.now() - MINUTE)
    try {
      await this.#each(walk(sessions, 'isFile', FILE_NAME, BATCH_SIZE), (file) =>
        this.#pruneFile(file),
      )
      await this.#each(walk(users, 'isDirectory', USER_FOLDER_NAME, BATCH_SIZE), (folder) =>
        this.#pruneUser(folder),
      )
    } finally {
      await this.#claims.removeKept()
    }
    if (this.#failure) throw this.#failure
  }

  async #each(
    batches: AsyncIterable<string[]>,
    prune: (path: string) => Promise<void>,
  ): Promise<void> {
    for await (const batch of batches) {
      const waiting = batch.values()
      const failed: string[] = []
      const lane = async () => {
        for (const path of waiting) await prune(path).catch(() => failed.push(path))
      }
      await Promise.all(Array.from({ length: LANES }, lane))
      // A full disk has room for only one claim at a time.
      for (const path of failed) await prune(path).catch(this.#noteFailure)
      if (this.#stopped) return
      // A process with nothing else to do exits here.
      await sleep(1, undefined, { ref: false })
    }
  }

  readonly #noteFailure = (error: unknown): void => {
    this.#failure ??= error
  }

  async #pruneUser(folder: string): Promise<void> {
    if (this.#stopped) return
    const names = (await unless(['ENOENT'], () => pooledDisk.readdir(folder))) ?? []
    for (const name of names) {
      if (FILE_NAME.test(name)) await this.#pruneFile(folder + sep + name).catch(this.#noteFailure)
    }
    await unless(['ENOENT', 'ENOTEMPTY', 'EEXIST'], () => pooledDisk.rmdir(folder))
  }

  async #pruneFile(file: string): Promise<void> {
    if (this.#stopped) return
    // The file's time spares us reading it. Its content has the last word.
    const stats = await unless(['ENOENT'], () => lstat(file))
    if (!stats?.isFile() || stats.mtimeMs > Date.now() || this.#stopped) return
    await this.#files.removeExpired(file, Date.now() + MINUTE)
  }
}
