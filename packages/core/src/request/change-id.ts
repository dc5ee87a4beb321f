import { type Ending, isGone } from '../backends/backend.ts'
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
  session: SessionState,
  old: Stored | Lost,
  draft: Draft,
  giveUpAt: number,
): Promise<void> {
  const { backend, config } = session.engine
  const idChanges = draft.changes.filter(isIdChange)
  const ending = endingOf(idChanges)
  const keepsData = idChanges.every(({ keeps }) => keeps)
  if (backend.needsCookieToEnd) session.cookie.require('Ending a cookie-only session')

  let gone = old.state === 'gone' ? old.reason : undefined
  if (old.state === 'stored' && keepsData && !isEmpty(draft.data)) {
    gone = await move(session, old, draft, ending, giveUpAt)
    if (!gone) return
  }

  // Unless this is a mere rotation, a session that another request rotated still has to end.
  if (!gone || (gone === 'replaced' && ending !== 'rotate')) {
    const known = old.state === 'stored' && !gone ? old.snapshot : undefined
    const outcome = await backend.end(old.id, known, ending, giveUpAt)
    if (!isGone(outcome)) {
      session.cookie.clear()
      session.vacated()
      config.emit?.(
        ending === 'destroy'
          ? { type: 'destroyed', handle: outcome.handle, reason: 'destroy' }
          : rotated(session, session.id, outcome.handle),
      )
      return
    }
    gone = outcome
  }

  // Another request was first, so nothing of the old session may live on.
  const reason = gone
  session.dropInherited()
  session.cookie.withdraw()
  if (idChanges.some((change) => mayStartAfter(reason, change, config.userOf !== undefined))) {
    session.vacated()
    return
  }
  const data = session.objects.current.copy()
  session.lost(old.id, reason, { changes: draft.changes, data })
  if (keepsData || !isEmpty(data)) {
    config.emit?.({ type: 'dropped-write', handle: config.names.handleOf(old.id), reason })
  }
}

/**
 * Stores the data under the new ID first, so that a failure loses nothing. The new cookie is held
 * back until the old session proves to have been alive. If it was not, this returns why.
 */
async function move(
  session: SessionState,
  old: Stored,
  draft: Draft,
  ending: Ending,
  giveUpAt: number,
): Promise<Gone | undefined> {
  const { backend, config, format } = session.engine
  const { cookie } = session
  cookie.require('A new session')
  const created = await createRecord(session, draft, old.snapshot, giveUpAt)
  const { id, identity, snapshot: own } = created
  const edit = editOf({ base: old.snapshot, own, changes: draft.changes, identity }, format)
  const moved = await onFailure(
    () =>
      backend.move({ from: old.snapshot, to: own, edit, isLogin: ending !== 'rotate' }, giveUpAt),
    () => session.discardId(id),
  )
  if (isGone(moved)) return moved

  cookie.set(created.cookie, { mayEndEarly: true })
  session.stored(id, moved, draft, own.text)
  config.emit?.({ type: 'created', handle: config.names.handleOf(id) })
  config.emit?.(rotated(session, id, config.names.handleOf(old.id)))
}

function rotated({ engine }: SessionState, id: string, previous: string): SessionEvent {
  return { type: 'rotated', handle: engine.config.names.handleOf(id), previous }
}
