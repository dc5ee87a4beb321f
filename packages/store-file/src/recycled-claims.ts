import { binOf, Claims } from './claims.ts'
import { type Disk, hasCode, unless } from './disk.ts'

/**
 * Claims for many removals in a row. Making and removing a folder costs more than removing a file,
 * so a claim that has done its work is kept, and renamed to be the next one.
 *
 * Each name still serves once. Others may revoke a kept folder, and a new one is made then.
 */
export class RecycledClaims extends Claims {
  readonly #disk: Disk
  readonly #kept: string[] = []
  #madeFolder = false

  constructor(disk: Disk, folder: string) {
    super(disk, folder)
    this.#disk = disk
  }

  override async makeFolder(claim: string): Promise<void> {
    const kept = this.#kept.pop()
    try {
      if (kept !== undefined) return await this.#disk.rename(kept, claim)
    } catch (error) {
      if (!hasCode(error, ['ENOENT'])) throw error
    }
    await super.makeFolder(claim)
    this.#madeFolder = true
  }

  override async discard(claim: string): Promise<void> {
    await unless(['ENOENT'], () => this.#disk.unlink(binOf(claim)))
    this.#kept.push(claim)
    if (!this.#madeFolder) return
    // On a full disk that folder was the spare one, and logouts need another.
    this.#madeFolder = false
    await this.prepare()
  }

  async removeKept(): Promise<void> {
    for (const claim of this.#kept.splice(0)) await this.revoke(claim)
  }
}
