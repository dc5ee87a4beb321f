import { isGone } from '../backends/backend.ts'
import { SessionError } from '../contracts/errors.ts'
import type { Gone } from '../contracts/events.ts'
import type { Data } from '../contracts/formats.ts'
import { getOwn, isEmpty } from '../records/own.ts'
import { noticeUser } from './actions.ts'
import { isIdChange } from './changes.ts'
import { commit } from './commit.ts'
import { endingOf } from './id-change.ts'
import { LiveData } from './live-data.ts'
import type { SessionState } from './session-state.ts'

// The session's methods that wait for the backend. `restarts` is the session's count at the call,
// which may have waited its turn since.

export async function save(
  session: SessionState,
  restarts: number,
  giveUpAt: number,
): Promise<void> {
  if (session.restarts !== restarts) return
  noticeUser(session)
  if (session.newest.state === 'stored' || !session.cookie.isTooLate)
    session.record({ kind: 'touch' })
  await commit(session, giveUpAt)
  const standing = session.newest
  if (standing.state !== 'gone') return
  // A second click on "sign out" has nothing to save, and is no error.
  if (standing.reason === 'ended' || standing.wasStored || !isEmpty(standing.data))
    throw ended(standing.reason)
}

export async function update(
  session: SessionState,
  restarts: number,
  change: (data: Data) => void,
  giveUpAt: number,
): Promise<void> {
  noticeUser(session)
  while (isChangingId(session)) await commit(session, giveUpAt)
  // The change was meant for a session that is over, and the next may be another user's.
  if (session.restarts !== restarts) throw ended('ended')
  if (session.standing.state === 'new' || !(await updateStored(session, change, giveUpAt))) {
    updateInPlace(session, change)
    await commit(session, giveUpAt)
  }
  if (session.standing.state === 'gone') throw ended(session.standing.reason)
}

export async function reload(session: SessionState, giveUpAt: number): Promise<void> {
  while (isChangingId(session)) await commit(session, giveUpAt)
  const { standing, engine } = session
  if (standing.state === 'new') {
    session.reset()
    // With no cookie to be had, nothing follows a destroyed session. A socket has to hear of that.
    const isDestroyed = endingOf(session.changes.filter(isIdChange)) === 'destroy'
    if (isDestroyed && session.cookie.isTooLate) throw ended('ended')
    return
  }
  const current =
    standing.state === 'gone'
      ? standing.reason
      : await engine.backend.reload(standing.snapshot, giveUpAt)
  if (isChangingId(session)) return reload(session, giveUpAt)
  session.reset()
  if (!isGone(current)) return session.loaded(standing.id, current)
  session.lost(standing.id, current, { changes: session.changes, data: {} })
  throw ended(current)
}

/** `false` if `change` names another user, which needs a new ID and so cannot be one write. */
async function updateStored(
  session: SessionState,
  change: (data: Data) => void,
  giveUpAt: number,
): Promise<boolean> {
  const { userOf } = session.engine.config
  const { user } = session
  const userChanged = Symbol()
  let assigned: string[] = []
  const changeSameUser = (data: Data) => {
    assigned = assignedBy(change, data)
    if (userOf?.(data) !== user) throw userChanged
  }
  try {
    await commit(session, giveUpAt, userOf ? changeSameUser : change)
  } catch (error) {
    if (error === userChanged) return false
    throw error
  }
  const { current } = session.objects
  if (session.newest.state === 'stored')
    for (const key of assigned) current.set(key, current.get(key))
  return true
}

/** With no record to race for. A `change` that throws leaves the data as they were. */
function updateInPlace(
  { engine, objects: { current } }: SessionState,
  change: (data: Data) => void,
) {
  const before = current.copy()
  const data = engine.format.clone(before)
  const assigned = new Set(assignedBy(change, data))
  for (const key of new Set([...assigned, ...engine.format.changedKeys(before, data)])) {
    if (current.isInherited(key) && !assigned.has(key)) current.inherit(key, getOwn(data, key))
    else current.set(key, getOwn(data, key))
  }
}

/** Runs `change` on `data`, and returns the keys that it assigned. */
function assignedBy(change: (data: Data) => void, data: Data): string[] {
  const watched = new LiveData(data)
  watched.inheritAll(data)
  change(data)
  return watched.keys().filter((key) => !watched.isInherited(key))
}

function isChangingId({ standing, changes }: SessionState): boolean {
  return standing.state !== 'new' && changes.some(isIdChange)
}

function ended(gone: Gone): SessionError {
  const how =
    gone === 'replaced'
      ? 'Another request gave it a new ID.'
      : 'It was destroyed or revoked, or it expired.'
  return new SessionError('SESS_ENDED', `The session has ended. ${how}`)
}
