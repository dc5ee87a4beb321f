import { SessionError } from '../../contracts/errors.ts'
import type { Codec } from '../../contracts/formats.ts'

const PREFIX = '$sess:sealed:'

/** The `encrypt` option. Sealed records always open, so turning it on or off signs nobody out. */
export class RecordSeal {
  readonly #mode: boolean | 'required'
  readonly #codec: Codec | undefined

  constructor(mode: boolean | 'required', codec: Codec | undefined) {
    this.#mode = mode
    this.#codec = codec
  }

  /** The key stands in for the cookie's name, so a record cannot be moved to another session. */
  seal(text: string, key: string): string {
    // The deadline stays outside the seal, as a touch moves it without rewriting the record.
    return this.#mode && this.#codec ? PREFIX + this.#codec.encode(text, key, 0) : text
  }

  open(stored: string, key: string): { text: string; outdated: boolean } {
    if (!stored.startsWith(PREFIX)) {
      if (this.#mode !== 'required') return { text: stored, outdated: this.#mode }
      throw new SessionError(
        'SESS_UNREADABLE',
        "The record is not encrypted, and encrypt is 'required'.",
      )
    }
    const opened = this.#codec?.decode(stored.slice(PREFIX.length), key)
    if (opened) return { text: opened.text, outdated: opened.stale }
    throw new SessionError(
      'SESS_UNREADABLE',
      'The encrypted record opens with none of the secrets. It was altered or moved, or its secret was removed.',
    )
  }
}
