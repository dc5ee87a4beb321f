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

export async function save(state: SessionState, restarts: number, giveUpAt: number): Promise<void> {
  if (state.restarts !== restarts) return
  noticeUser(state)
  if (state.newest.is === 'stored' || !state.cookie.isTooLate) state.record({ kind: 'touch' })
  await commit(state, giveUpAt)
  const standing = state.newest
  if (standing.is !== 'gone') return
  // A second click on "sign out" has nothing to save, and is no error.
  if (standing.reason === 'ended' || standing.wasStored || !isEmpty(standing.data))
    throw ended(standing.reason)
}

export async function update(
  state: SessionState,
  restarts: number,
  change: (data: Data) => void,
  giveUpAt: number,
): Promise<void> {
  noticeUser(state)
  while (isChangingId(state)) await commit(state, giveUpAt)
  // The change was meant for a session that is over, and the next may be another user's.
  if (state.restarts !== restarts) throw ended('ended')
  if (state.standing.is === 'new' || !(await updateStored(state, change, giveUpAt))) {
    updateInPlace(state, change)
    await commit(state, giveUpAt)
  }
  if (state.standing.is === 'gone') throw ended(state.standing.reason)
}

export async function reload(state: SessionState, giveUpAt: number): Promise<void> {
  while (isChangingId(state)) await commit(state, giveUpAt)
  const { standing, engine } = state
  if (standing.is === 'new') {
    state.reset()
    // A WebSocket's session can get no new cookie, so once destroyed it has ended for good.
    const isDestroyed = endingOf(state.changes.filter(isIdChange)) === 'destroy'
    if (isDestroyed && state.cookie.isTooLate) throw ended('ended')
    return
  }
  const current =
    standing.is === 'gone'
      ? standing.reason
      : await engine.backend.reload(standing.snapshot, giveUpAt)
  if (isChangingId(state)) return reload(state, giveUpAt)
  state.reset()
  if (!isGone(current)) return state.markLoaded(standing.id, current)
  state.markLost(standing.id, current, { changes: state.changes, data: {} })
  throw ended(current)
}

/** `false` if `change` names another user, which needs a new ID and so cannot be one write. */
async function updateStored(
  state: SessionState,
  change: (data: Data) => void,
  giveUpAt: number,
): Promise<boolean> {
  const { userOf } = state.engine.config
  const { user } = state
  const userChanged = Symbol()
  let assigned: string[] = []
  const changeSameUser = (data: Data) => {
    assigned = assignedBy(change, data)
    if (userOf?.(data) !== user) throw userChanged
  }
  try {
    await commit(state, giveUpAt, userOf ? changeSameUser : change)
  } catch (error) {
    if (error === userChanged) return false
    throw error
  }
  const { current } = state.objects
  if (state.newest.is === 'stored') for (const key of assigned) current.markAssigned(key)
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

export function isChangingId({ standing, changes }: SessionState): boolean {
  return standing.is !== 'new' && changes.some(isIdChange)
}

function ended(gone: Gone): SessionError {
  const how =
    gone === 'replaced'
      ? 'Another request gave it a new ID.'
      : 'It was destroyed or revoked, or it expired.'
  return new SessionError('SESS_ENDED', `The session has ended. ${how}`)
}
