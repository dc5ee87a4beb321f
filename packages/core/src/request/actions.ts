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

export function regenerate(state: SessionState, keep: Keep): void {
  state.cookie.require('regenerate()')
  if (keep) {
    rotate(state, keep)
    return
  }
  state.objects.regenerate(undefined)
  state.recordIdChange(afresh('regenerate'), undefined, true)
}

export function destroy(state: SessionState): void {
  const { cookie, engine, objects, standing } = state
  if (engine.backend.needsCookieToEnd) cookie.require('Ending a cookie-only session')
  // There is no session to end, but the browser may hold a dead cookie.
  if (standing.is === 'new' && cookie.cameWithRequest) cookie.clear()
  objects.destroy()
  state.recordIdChange(afresh('destroy'), undefined, true)
}

export function setLifetime(state: SessionState, lifetime: Meta): void {
  const { backend, format } = state.engine
  if (!format.keepsMeta) {
    throw new SessionError(
      'SESS_UNSUPPORTED',
      'This session format has no room for a lifetime of its own. Set idleTimeout or absoluteTimeout for the app.',
    )
  }
  const { meta } = state
  if (keysThatDiffer({ ...meta }, { ...meta, ...lifetime }).length === 0) return
  state.cookie.require('A change of lifetime')
  if (state.newest.is === 'stored' && backend.needsNewIdFor(lifetime)) {
    rotate(state, true, { inPlace: true })
  }
  state.record({ kind: 'lifetime', meta: lifetime })
}

/** Has the next commit store a new session although it is empty. `action` is what needs that. */
export function start(state: SessionState, action: string): void {
  if (state.newest.is !== 'new' || has(state.changes, 'touch')) return
  state.cookie.require(action)
  state.record({ kind: 'touch' })
}

export function addFlash(state: SessionState, type: string, text: string): void {
  state.engine.format.flash.add(flashEntries(state), type, text)
  state.record({ kind: 'flash-added', type, text, id: randomText(6) })
}

/** Removes and returns the messages of one type, or all. */
export function removeFlash(state: SessionState, type: string | undefined): FlashMessages {
  const taken = state.engine.format.flash.take(flashEntries(state), type)
  for (const [type, texts] of Object.entries(taken)) {
    if (texts.length === 0) continue
    state.record({ kind: 'flash-taken', type, ids: flashIdsOf(state.meta, type, texts) })
  }
  return taken
}

/**
 * Records a change of user, if the data name another one than their ID belongs to. An assignment
 * does not call this, since the handler may be halfway through; whatever needs the ID does.
 */
export function noticeUser(state: SessionState): void {
  const { userOf, layout } = state.engine.config
  if (!userOf) return
  const { current } = state.objects
  const data = current.copy()
  const user = userOf(data)
  if (user === state.user) return

  const needsNewId = state.isIdUsed
  state.objects.noteSignOut(user === undefined ? data : undefined)
  for (const key of keysThatName(user, current, userOf)) current.markAssigned(key)
  if (needsNewId && layout.csrf) current.set(layout.csrf.key, undefined)

  if (state.user === undefined) {
    const keeps = keeping(true, layout)
    const meta = metaForLogin(state.meta)
    state.recordIdChange({ kind: 'id', cause: 'sign-in', keeps, meta }, user, needsNewId)
    return
  }
  // Of the previous user's session, only what this request did carries over.
  const own = sinceRestart(state.changes)
  const meta = metaForLogin(Object.assign({}, ...own.filter(isLifetime).map(({ meta }) => meta)))
  const cause = user === undefined ? 'sign-out' : 'switch'
  state.recordIdChange({ ...afresh(cause), meta }, user, needsNewId)
  state.record(...own.filter(isFlashChange))
  state.dropInherited()
}

/** What the request has done so far, for a commit to store. */
export function draftOf(state: SessionState): Draft {
  noticeUser(state)
  return { data: state.objects.current.copy(), changes: state.changes, user: state.user }
}

function rotate(state: SessionState, keep: true | readonly string[], { inPlace = false } = {}) {
  noticeUser(state)
  const { objects, standing } = state
  const { userOf, layout } = state.engine.config
  const keeps = keeping(keep, layout)
  // Loading marks the inherited keys only with the `user` option.
  if (!userOf && standing.is !== 'new' && state.newest === standing) {
    const { current } = objects
    for (const key of Object.keys(standing.data)) current.inherit(key, current.get(key))
  }
  if (!inPlace) objects.regenerate(keeps)
  else objects.current.delete(objects.current.keys().filter((key) => !keeps(key)))
  const user = userOf?.(objects.current.copy())
  const cause = user === state.user ? 'rotate' : 'drop-user'
  state.recordIdChange({ kind: 'id', cause, keeps, meta: metaForRotation(state.meta) }, user, true)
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
