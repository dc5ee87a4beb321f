import { SessionError } from '../contracts/errors.ts'
import type { FlashMessages } from '../contracts/formats.ts'
import { listOf } from '../records/flash.ts'
import { addFlash, removeFlash } from '../request/actions.ts'
import { exchangeOf } from './session-base.ts'

/** Keeps a message until a later request takes it. */
export function flash(session: object, type: string, message: string): void {
  const exchange = exchangeOf(session, 'flash()')
  if (typeof type !== 'string' || typeof message !== 'string') {
    throw new SessionError(
      'SESS_INVALID_ARGUMENT',
      "flash() takes a type and a message, as in flash(session, 'info', 'Saved.').",
    )
  }
  addFlash(exchange.current, type, message)
}

/** Removes and returns the waiting messages, by type. With none waiting, nothing is written. */
export function takeFlash(session: object): FlashMessages
/** Removes and returns the waiting messages of one type, oldest first. */
export function takeFlash(session: object, type: string): string[]
export function takeFlash(session: object, type?: string): FlashMessages | string[] {
  const taken = removeFlash(exchangeOf(session, 'takeFlash()').current, type)
  return type === undefined ? taken : listOf(taken, type)
}
