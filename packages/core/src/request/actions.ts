import { SessionError } from '../contracts/errors.ts'
import type { Keep } from '../contracts/exchange.ts'
import type { FlashMessages, Meta, SessionEntries } from '../contracts/formats.ts'
import { randomText } from '../options/ids.ts'
import type { UserOf } from '../options/users.ts'
import { flashIdsOf } from '../records/flash.ts'
import { keysThatDiffer, setOwn } from '../records/own.ts'
import { type Change, type Draft, has, isFlashChange, isIdChange } from './changes.ts'
import { type Cause, type IdChange, keeping, metaForLogin, metaForRotation } from './id-change.ts'
import type { LiveData } from './live-data.ts'
import type { SessionState } from './session-state.ts'

// What a handler can do to its session at once, with no store call. Each action records a change.

export function regenerate(session: SessionState, keep: Keep): void {
  session.cookie.require('regenerate()')
  if (keep) {
    rotate(session, keep)
    return
  }
  session.objects.regenerate(undefined)
  session.recordIdChange(afresh('regenerate'), undefined, true)
}

export function destroy(session: SessionState): void {
  const { cookie, engine, objects, standing } = session
  if (engine.backend.needsCookieToEnd) cookie.require('Ending a cookie-only session')
  // There is no session to end, but the browser may hold a dead cookie.
  if (standing.state === 'new' && cookie.cameWithRequest) cookie.clear()
  objects.destroy()
  session.recordIdChange(afresh('destroy'), undefined, true)
}

export function setLifetime(session: SessionState, lifetime: Meta): void {
  const { backend, format } = session.engine
  if (!format.keepsMeta) {
    throw new SessionError(
      'SESS_UNSUPPORTED',
      'This session format has no room for a lifetime of its own. Set idleTimeout or absoluteTimeout for the app.',
    )
  }
  const { meta } = session
  if (keysThatDiffer({ ...meta }, { ...meta, ...lifetime }).length === 0) return
  session.cookie.require('A change of lifetime')
  if (session.newest.state === 'stored' && backend.needsNewIdFor(lifetime)) {
    rotate(session, true, { inPlace: true })
  }
  session.record({ kind: 'lifetime', meta: lifetime })
}

/** Has the next commit store a new session although it is empty. `action` is what needs that. */
export function start(session: SessionState, action: string): void {
  if (session.newest.state !== 'new' || has(session.changes, 'touch')) return
  session.cookie.require(action)
  session.record({ kind: 'touch' })
}

export function addFlash(session: SessionState, type: string, text: string): void {
  session.engine.format.flash.add(flashEntries(session), type, text)
  session.record({ kind: 'flash-added', type, text, id: randomText(6) })
}

/** Removes and returns the messages of one type, or all. */
export function removeFlash(session: SessionState, type: string | undefined): FlashMessages {
  const taken = session.engine.format.flash.take(flashEntries(session), type)
  for (const [type, texts] of Object.entries(taken)) {
    if (texts.length === 0) continue
    session.record({ kind: 'flash-taken', type, ids: flashIdsOf(session.meta, type, texts) })
  }
  return taken
}

/**
 * Records a change of user, if the data name another one than their ID belongs to. An assignment
 * does not call this, since the handler may be halfway through; whatever needs the ID does.
 */
export function noticeUser(session: SessionState): void {
  const { userOf, layout } = session.engine.config
  if (!userOf) return
  const { current } = session.objects
  const data = current.copy()
  const user = userOf(data)
  if (user === session.user) return

  const needsNewId = session.isIdUsed
  session.objects.noteSignOut(user === undefined ? data : undefined)
  for (const key of keysThatName(user, current, userOf)) current.set(key, current.get(key))
  if (needsNewId && layout.csrf) current.set(layout.csrf.key, undefined)

  if (session.user === undefined) {
    const keeps = keeping(true, layout)
    const meta = metaForLogin(session.meta)
    session.recordIdChange({ kind: 'id', cause: 'sign-in', keeps, meta }, user, needsNewId)
    return
  }
  // Of the previous user's session, only what this request did carries over.
  const own = sinceRestart(session.changes)
  const meta = metaForLogin(Object.assign({}, ...own.filter(isLifetime).map(({ meta }) => meta)))
  const cause = user === undefined ? 'sign-out' : 'switch'
  session.recordIdChange({ ...afresh(cause), meta }, user, needsNewId)
  session.record(...own.filter(isFlashChange))
  session.dropInherited()
}

/** What the request has done so far, for a commit to store. */
export function draftOf(session: SessionState): Draft {
  noticeUser(session)
  return { data: session.objects.current.copy(), changes: session.changes, user: session.user }
}

function rotate(session: SessionState, keep: true | readonly string[], { inPlace = false } = {}) {
  noticeUser(session)
  const { objects, standing } = session
  const { userOf, layout } = session.engine.config
  const keeps = keeping(keep, layout)
  // Loading marks the inherited keys only with the `user` option.
  if (!userOf && standing.state !== 'new' && session.newest === standing) {
    const { current } = objects
    for (const key of Object.keys(standing.data)) current.inherit(key, current.get(key))
  }
  if (!inPlace) objects.regenerate(keeps)
  else objects.current.delete(objects.current.keys().filter((key) => !keeps(key)))
  const change: IdChange = {
    kind: 'id',
    cause: 'rotate',
    keeps,
    meta: metaForRotation(session.meta),
  }
  session.recordIdChange(change, userOf?.(objects.current.copy()), true)
}

function afresh(cause: Cause): IdChange {
  return { kind: 'id', cause, keeps: undefined, meta: {} }
}

/** One key holds all messages, so adding a message must not count as assigning the others. */
function flashEntries({ objects: { current } }: SessionState): SessionEntries {
  return { get: (key) => current.get(key), set: (key, value) => current.inherit(key, value) }
}

/** The inherited keys without which the data would not name `user`, as in `passport.user = id`. */
function keysThatName(user: string | undefined, live: LiveData, userOf: UserOf): string[] {
  const data = live.copy()
  const stillNamesUser = () => {
    try {
      return userOf(data) === user
    } catch {
      return false
    }
  }
  return live.keys().filter((key) => {
    if (!live.isInherited(key)) return false
    setOwn(data, key, undefined)
    if (stillNamesUser()) return false
    setOwn(data, key, live.get(key))
    return true
  })
}

function sinceRestart(changes: readonly Change[]): readonly Change[] {
  return changes.slice(changes.findLastIndex((change) => isIdChange(change) && !change.keeps) + 1)
}

function isLifetime(change: Change): change is Change & { kind: 'lifetime' } {
  return change.kind === 'lifetime'
}
