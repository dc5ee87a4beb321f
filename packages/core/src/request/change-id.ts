import { type Ending, isGone, type Snapshot } from '../backends/backend.ts'
import type { Gone, SessionEvent } from '../contracts/events.ts'
import { onFailure } from '../contracts/maybe.ts'
import { isEmpty } from '../records/own.ts'
import { type Draft, isIdChange } from './changes.ts'
import { createRecord } from './create-record.ts'
import { editOf } from './edit.ts'
import { endingOf, mayStartAfter } from './id-change.ts'
import type { Lost, SessionState, Stored } from './session-state.ts'

/**
 * The part of a commit that takes a session off its old ID. It ends in one of three ways: the
 * session has moved with its data, the old ID is vacated for a new session, or the session is lost.
 */
export async function changeId(
  state: SessionState,
  old: Stored | Lost,
  draft: Draft,
  giveUpAt: number,
): Promise<void> {
  if (state.engine.backend.needsCookieToEnd) state.cookie.require('Ending a cookie-only session')
  const gone = await leave(state, old, draft, giveUpAt)
  if (gone) giveWay(state, old.id, gone, draft)
}

/** If another request has taken the session off the old ID first, this and its steps say how. */
async function leave(
  state: SessionState,
  old: Stored | Lost,
  draft: Draft,
  giveUpAt: number,
): Promise<Gone | undefined> {
  const ending = endingOf(draft.changes.filter(isIdChange))
  if (old.is === 'stored' && !keepsData(draft)) {
    return end(state, old.id, old.snapshot, ending, giveUpAt)
  }
  const gone = old.is === 'stored' ? await move(state, old, draft, ending, giveUpAt) : old.reason
  // The other request may only have rotated the session, which a login or a logout still has to end.
  const mustFollow = gone === 'replaced' && ending !== 'rotate'
  return mustFollow ? end(state, old.id, undefined, ending, giveUpAt) : gone
}

/**
 * Stores the data under the new ID first, so that a failure loses nothing. The new cookie is held
 * back until the old session proves to have been alive.
 */
async function move(
  state: SessionState,
  old: Stored,
  draft: Draft,
  ending: Ending,
  giveUpAt: number,
): Promise<Gone | undefined> {
  const { backend, config, format } = state.engine
  const { cookie } = state
  cookie.require('A new session')
  const created = await createRecord(state, draft, old.snapshot, giveUpAt)
  const { id, identity, snapshot: own } = created
  const edit = editOf({ base: old.snapshot, own, changes: draft.changes, identity }, format)
  const isLogin = ending !== 'rotate'
  const moved = await onFailure(
    () => backend.move({ from: old.snapshot, to: own, edit, isLogin }, giveUpAt),
    () => state.discardId(id),
  )
  if (isGone(moved)) return moved

  // What the move took in from other requests may include a lifetime, which the cookie shows.
  cookie.set(moved === own ? created.cookie : cookie.issue(id, moved), { mayEndEarly: true })
  state.markStored(id, moved, draft, own.text)
  config.emit?.({ type: 'created', handle: config.names.handleOf(id) })
  config.emit?.(rotated(state, id, config.names.handleOf(old.id)))
}

async function end(
  state: SessionState,
  id: string,
  known: Snapshot | undefined,
  ending: Ending,
  giveUpAt: number,
): Promise<Gone | undefined> {
  const { backend, config } = state.engine
  const ended = await backend.end(id, known, ending, giveUpAt)
  if (isGone(ended)) return ended
  state.cookie.clear()
  state.markVacated()
  config.emit?.(
    ending === 'destroy'
      ? { type: 'destroyed', handle: ended.handle, reason: 'destroy' }
      : rotated(state, state.id, ended.handle),
  )
}

/** Another request was first, so nothing of the old session may live on. */
function giveWay(state: SessionState, id: string, reason: Gone, draft: Draft): void {
  const { config } = state.engine
  state.dropInherited()
  state.cookie.withdraw()
  const knowsUsers = config.userOf !== undefined
  if (
    draft.changes.filter(isIdChange).some((change) => mayStartAfter(reason, change, knowsUsers))
  ) {
    state.markVacated()
    return
  }
  const data = state.objects.current.copy()
  state.markLost(id, reason, { changes: draft.changes, data })
  if (keepsData(draft) || !isEmpty(data)) {
    config.emit?.({ type: 'dropped-write', handle: config.names.handleOf(id), reason })
  }
}

function keepsData({ changes }: Draft): boolean {
  return changes.filter(isIdChange).every(({ keeps }) => keeps)
}

function rotated({ engine }: SessionState, id: string, previous: string): SessionEvent {
  return { type: 'rotated', handle: engine.config.names.handleOf(id), previous }
}
