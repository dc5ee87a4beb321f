import { SessionError } from '../../contracts/errors.ts'
import type { SessionInfo } from '../../contracts/manager.ts'
import type { Config } from '../../options/config.ts'
import { LONGEST } from '../../options/lifetime.ts'
import type { RecordFormat } from '../../records/record-format.ts'
import { type Directory, isGone } from '../backend.ts'
import type { Revocations } from './revocations.ts'

/** Revokes cookie-only sessions. */
export class CookieDirectory implements Directory {
  readonly #revocations: Revocations | undefined
  readonly #config: Config
  readonly #format: RecordFormat

  constructor(revocations: Revocations | undefined, config: Config, format: RecordFormat) {
    this.#revocations = revocations
    this.#config = config
    this.#format = format
  }

  async listByUser(): Promise<SessionInfo[]> {
    throw unsupported('Cookie-only sessions cannot be listed. Set the "store" option.')
  }

  async revoke(handle: string): Promise<boolean> {
    const { storeTimeout, emit } = this.#config
    const now = Date.now()
    const ended = await this.#needRevocations().end(
      handle,
      'revoke',
      now + LONGEST,
      now + storeTimeout,
    )
    if (isGone(ended)) return false
    emit?.({ type: 'destroyed', handle: ended.handle, reason: 'revoke' })
    return true
  }

  async revokeUser(user: string | undefined, except: string | undefined): Promise<void> {
    if (!this.#format.keepsMeta) {
      throw unsupported(
        'This format does not record when a session began, so only single sessions can be revoked.',
      )
    }
    await this.#needRevocations().endGroup(user, except)
  }

  revokeAll(): Promise<void> {
    return this.revokeUser(undefined, undefined)
  }

  #needRevocations(): Revocations {
    if (this.#revocations) return this.#revocations
    throw unsupported('Revoking cookie-only sessions needs a store in the "revocations" option.')
  }
}

function unsupported(message: string): SessionError {
  return new SessionError('SESS_UNSUPPORTED', message)
}
