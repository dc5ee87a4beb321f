import { SessionError } from '../contracts/errors.ts'
import type { Data, FlashMessages, Layout, SessionEntries } from '../contracts/formats.ts'
import { getOwn, setOwn } from '../records/own.ts'
import { exchangeOf } from './session-base.ts'

/** Not `flash`, where connect-flash keeps its own. */
const KEY = 'sess.flash'

const nativeFlash: NonNullable<Layout['flash']> = {
  add(session, type, message) {
    const waiting = { ...stored(session) }
    setOwn(waiting, type, [...messagesOf(waiting, type), message])
    session.set(KEY, waiting)
  },

  take(session, type) {
    const waiting = stored(session)
    const { [type ?? '']: _, ...others } = waiting
    const remains = type !== undefined && Object.keys(others).length > 0
    session.set(KEY, remains ? others : undefined)
    return type === undefined ? waiting : { [type]: messagesOf(waiting, type) }
  },
}

/** Keeps a message until a later request takes it. */
export function flash(session: object, type: string, message: string): void {
  const exchange = exchangeOf(session, 'flash()')
  if (typeof type !== 'string' || typeof message !== 'string') {
    throw new SessionError(
      'SESS_INVALID_ARGUMENT',
      "flash() takes a type and a message, as in flash(session, 'info', 'Saved.').",
    )
  }
  const layout = exchange.visit.config.layout.flash ?? nativeFlash
  layout.add(exchange.holder.draft.entries, type, message)
}

/** Removes and returns the waiting messages, by type. With none waiting, nothing is written. */
export function takeFlash(session: object): FlashMessages
/** Removes and returns the waiting messages of one type, oldest first. */
export function takeFlash(session: object, type: string): string[]
export function takeFlash(session: object, type?: string): FlashMessages | string[] {
  const exchange = exchangeOf(session, 'takeFlash()')
  const layout = exchange.visit.config.layout.flash ?? nativeFlash
  const taken = layout.take(exchange.holder.draft.entries, type)
  return type === undefined ? taken : messagesOf(taken, type)
}

/** All messages share one key, so adding one would carry the earlier user's over to the next. */
export function dropEarlierFlash(session: SessionEntries, earlier: Data): void {
  const theirs = (getOwn(earlier, KEY) ?? {}) as FlashMessages
  const kept: FlashMessages = {}
  for (const [type, messages] of Object.entries(stored(session))) {
    const old = messagesOf(theirs, type)
    const untaken = old.every((message, index) => message === messages[index])
    const added = untaken ? messages.slice(old.length) : messages
    if (added.length > 0) setOwn(kept, type, added)
  }
  session.set(KEY, Object.keys(kept).length > 0 ? kept : undefined)
}

function stored(session: SessionEntries): FlashMessages {
  return (session.get(KEY) ?? {}) as FlashMessages
}

function messagesOf(messages: FlashMessages, type: string): string[] {
  return (getOwn(messages, type) ?? []) as string[]
}
