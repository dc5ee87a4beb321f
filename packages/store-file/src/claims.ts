import { randomUUID } from 'node:crypto'
import { basename, join, sep } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Disk, FOLDER_OPTIONS, hasCode, unless } from './disk.ts'

/** A write's claim is the new file. A removal's is a folder to move the old one into. */
export type ClaimKind = 'write' | 'remove'

const CLAIM_NAME = /^[0-9a-f]{64}\.sess\.(\d+)\.[0-9a-f-]{36}\.(write|remove)$/

/** A folder kept ready, so that a removal can have its claim on a full disk. */
export const SPARE = 'spare'

const DISK_FULL = ['ENOSPC', 'EDQUOT']

/**
 * Lets one process at a time create, replace or remove a file, with no lock that could stick.
 *
 * A writer (1) makes a claim under a name that is never used again, (2) lists the claims and
 * revokes all others on its file, (3) seals and reads the file and (4) changes it by one rename
 * that names its claim, and so fails if the claim has been revoked.
 *
 * Of two writers whose claims overlap, at least one sees the other in step 2 and revokes it before
 * reading. So when step 4 succeeds, nobody has changed the file since step 3. Revoking is always
 * safe: clocks only decide who goes first.
 */
export class Claims {
  readonly #disk: Disk
  readonly #folder: string
  readonly #spare: string

  constructor(disk: Disk, folder: string) {
    this.#disk = disk
    this.#folder = folder
    this.#spare = join(folder, SPARE)
  }

  /** A new path for a claim on `file`. Claims on one file sort by `since`. */
  pathFor(file: string, since: number, kind: ClaimKind): string {
    return `${this.#folder}${sep}${basename(file)}.${since}.${randomUUID()}.${kind}`
  }

  /** Makes the folder of claims, and the spare one in it. */
  async prepare(): Promise<void> {
    await this.#disk.mkdir(this.#folder, FOLDER_OPTIONS)
    await unless(DISK_FULL, () => this.#disk.mkdir(this.#spare, FOLDER_OPTIONS))
  }

  /** Makes a claim that is a folder. A full disk has no room for one, just when removals matter. */
  async makeFolder(claim: string): Promise<void> {
    try {
      await this.#disk.mkdir(claim, { mode: FOLDER_OPTIONS.mode })
    } catch (error) {
      if (!hasCode(error, DISK_FULL)) throw error
      try {
        await this.#disk.rename(this.#spare, claim)
      } catch {
        throw error
      }
    }
  }

  /**
   * Makes `claim` the only one on `file`. Older claims get `patience` milliseconds to finish.
   * Returns `false` if `claim` has itself been revoked.
   */
  async exclude(file: string, claim: string, patience: number): Promise<boolean> {
    const own = basename(claim)
    const waitUntil = performance.now() + patience
    for (;;) {
      const names = await this.#on(file)
      if (!names.includes(own)) return false
      if (names.some((name) => name < own) && performance.now() < waitUntil) {
        await sleep(1)
        continue
      }
      for (const name of names) if (name !== own) await this.revoke(join(this.#folder, name))
      return true
    }
  }

  /** Revokes every claim on `file`. */
  async revokeAll(file: string): Promise<void> {
    for (const name of await this.#on(file)) await this.revoke(join(this.#folder, name))
  }

  /** Clears away the claims made before `time`, which killed writers left behind. */
  async revokeBefore(time: number): Promise<void> {
    for (const name of await this.#list()) {
      if (Number(CLAIM_NAME.exec(name)?.[1]) < time) await this.revoke(join(this.#folder, name))
    }
  }

  /** Gives up a removal's own claim, once its file has been moved into it. */
  discard(claim: string): Promise<void> {
    return this.revoke(claim)
  }

  /** When this resolves, `claim` can no longer change anything. */
  async revoke(claim: string): Promise<void> {
    if (!claim.endsWith('.remove')) return unless(['ENOENT'], () => this.#disk.unlink(claim))
    await unless(['ENOENT'], () => this.#disk.unlink(binOf(claim)))
    // A folder that is not empty now has just been used, and its owner uses that name only once.
    await unless(['ENOENT', 'ENOTEMPTY', 'EEXIST'], () => this.#disk.rmdir(claim))
    await this.prepare()
  }

  async #on(file: string): Promise<string[]> {
    const prefix = basename(file)
    return (await this.#list()).filter((name) => name.startsWith(prefix))
  }

  async #list(): Promise<string[]> {
    return (await unless(['ENOENT'], () => this.#disk.readdir(this.#folder))) ?? []
  }
}

/** Where a removal moves its file: into its claim, which fails once that is gone. */
export function binOf(claim: string): string {
  return join(claim, 'removed')
}
