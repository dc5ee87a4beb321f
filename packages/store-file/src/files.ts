import { basename, dirname } from 'node:path'
import { SessionError } from '@sess/core'
import { binOf, type ClaimKind, type Claims } from './claims.ts'
import {
  type Disk,
  FILE_MODE,
  FOLDER_OPTIONS,
  fsyncFolder,
  hasCode,
  pooledDisk,
  withFile,
} from './disk.ts'
import { type Entry, formatFile, formatRevision } from './format.ts'
import { append, markDeadline, READ_AND_APPEND, readEntry, readLog, seal } from './log.ts'

/** Decides whether a change goes ahead, given the live entry that it would change. */
export type Condition = (live: Entry | undefined) => boolean

interface Change {
  readonly file: string
  readonly condition: Condition
  readonly giveUpAt: number
}

/** Whether the change was made, or `undefined` if this try settled nothing. */
type Outcome = boolean | undefined

/** One try under a claim. `check` takes the file from other writers and tests the condition. */
type Attempt = (claim: string, check: () => Promise<Outcome>) => Promise<Outcome>

/** How long an older claim may hold up a writer, in milliseconds. It doubles with each attempt. */
const PATIENCE = 50

/** Atomic, conditional changes to files: by appending where there is room, else under a claim. */
export class Files {
  readonly #disk: Disk
  readonly #claims: Claims
  readonly #durable: boolean
  readonly #queues = new Map<string, Promise<unknown>>()

  constructor(disk: Disk, claims: Claims, durable: boolean) {
    this.#disk = disk
    this.#claims = claims
    this.#durable = durable
  }

  /** The live entry in `file`, read through `reader`. */
  async read(file: string, reader: Disk): Promise<Entry | undefined> {
    const entry = await readEntry(reader, file)
    const now = Date.now()
    if (!entry || entry.expiresAt > now) return entry
    // A writer that saw it alive must not bring it back after we have called it expired.
    await this.#claims.revokeAll(file)
    return liveAt(now, await seal(this.#disk, file))
  }

  write(file: string, entry: Entry, condition: Condition, giveUpAt: number): Promise<boolean> {
    const change = { file, condition, giveUpAt }
    return this.#queue(change, async () => {
      const appended = await withFile(this.#disk, file, READ_AND_APPEND, (fd) =>
        this.#append(change, fd, entry),
      )
      return appended ?? this.#rewrite(change, entry)
    })
  }

  remove(file: string, condition: Condition, giveUpAt: number): Promise<boolean> {
    const change = { file, condition, giveUpAt }
    return this.#queue(change, async () => {
      if (!condition(await this.read(file, this.#disk))) return false
      return this.#remove(change)
    })
  }

  /** Removes a file that is believed to hold no live entry, and so is not read beforehand. */
  removeExpired(file: string, giveUpAt: number): Promise<boolean> {
    const change: Change = { file, condition: (live) => !live, giveUpAt }
    return this.#queue(change, () => this.#remove(change))
  }

  /** Makes a folder, if it is missing. */
  async makeFolder(path: string): Promise<void> {
    const made = await this.#disk.mkdir(path, FOLDER_OPTIONS)
    if (made && this.#durable) await fsyncFolder(dirname(path))
  }

  /** Resolves when the changes begun so far have ended. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.#queues.values())
  }

  /**
   * Files whose names begin alike share one of 256 queues. That keeps a process from competing
   * with itself, and bounds its open files and the list of claims that each writer reads.
   */
  #queue({ file }: Change, work: () => Promise<boolean>): Promise<boolean> {
    const start = async () => {
      const changed = await work()
      if (changed && this.#durable) await fsyncFolder(dirname(file))
      return changed
    }
    const queue = basename(file).slice(0, 2)
    const result = this.#queues.get(queue)?.then(start, start) ?? start()
    this.#queues.set(queue, result)
    return result
  }

  async #append({ condition, giveUpAt }: Change, fd: number, entry: Entry): Promise<Outcome> {
    // Each lost race makes the file longer, so the loop ends at its limit.
    for (;;) {
      const log = await readLog(this.#disk, fd)
      if (!log || log.size >= log.limit || log.entry.expiresAt <= Date.now()) return undefined
      if (!condition(log.entry)) return false
      const revision = formatRevision(log, entry)
      if (log.size + revision.length > log.limit) return undefined
      checkTime(giveUpAt)
      if (!(await append(this.#disk, fd, log, revision))) continue
      await this.#finish(fd, entry)
      return true
    }
  }

  #rewrite(change: Change, entry: Entry): Promise<boolean> {
    return this.#underClaim('write', change, async (claim, check) => {
      const fd = await this.#disk.open(claim, 'wx', FILE_MODE)
      try {
        const allowed = await check()
        if (!allowed) return allowed
        await this.#disk.writeFile(fd, formatFile(entry))
        await this.#finish(fd, entry)
      } finally {
        await this.#disk.close(fd)
      }
      checkTime(change.giveUpAt)
      // Never on the event loop: ext4 starts disk I/O in a rename that replaces a file.
      await pooledDisk.rename(claim, change.file)
      return true
    })
  }

  #remove(change: Change): Promise<boolean> {
    const { file } = change
    return this.#underClaim('remove', change, async (claim, check) => {
      if (!(await withFile(this.#disk, file, 'r', async () => true))) return false
      await this.#claims.makeFolder(claim)
      const allowed = await check()
      if (!allowed) return allowed
      await this.#disk.rename(file, binOf(claim))
      return true
    })
  }

  async #finish(fd: number, entry: Entry): Promise<void> {
    await markDeadline(this.#disk, fd, entry.expiresAt)
    if (this.#durable) await this.#disk.fsync(fd)
  }

  async #underClaim(kind: ClaimKind, change: Change, attempt: Attempt): Promise<boolean> {
    const { file, condition, giveUpAt } = change
    const since = Date.now()
    for (let patience = PATIENCE; ; patience *= 2) {
      checkTime(giveUpAt)
      const claim = this.#claims.pathFor(file, since, kind)
      const check = async (): Promise<Outcome> => {
        const wait = Math.min(patience, (giveUpAt - Date.now()) / 2)
        if (!(await this.#claims.exclude(file, claim, wait))) return undefined
        const entry = await seal(this.#disk, file)
        checkTime(giveUpAt)
        return condition(liveAt(Date.now(), entry))
      }
      let outcome: Outcome
      try {
        outcome = await attempt(claim, check)
      } catch (error) {
        // Either the claim was revoked or someone has removed a folder.
        if (!hasCode(error, ['ENOENT'])) throw error
        await this.#claims.prepare()
        if (kind === 'write') await this.makeFolder(dirname(file))
      } finally {
        if (!outcome) await this.#claims.revoke(claim)
        else if (kind === 'remove') await this.#claims.discard(claim)
      }
      if (outcome !== undefined) return outcome
    }
  }
}

function liveAt(now: number, entry: Entry | undefined): Entry | undefined {
  return entry && entry.expiresAt > now ? entry : undefined
}

function checkTime(giveUpAt: number): void {
  if (Date.now() <= giveUpAt) return
  throw new SessionError(
    'SESS_STORE_TIMEOUT',
    'The file store ran out of time and changed nothing.',
  )
}
