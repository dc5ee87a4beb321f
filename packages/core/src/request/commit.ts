import { isDeepStrictEqual } from 'node:util'
import { isGone, type Snapshot } from '../backends/backend.ts'
import type { Gone } from '../contracts/events.ts'
import type { Data } from '../contracts/formats.ts'
import { after, type MaybePromise } from '../contracts/maybe.ts'
import { getOwn, isEmpty, isObject, keysThatDiffer } from '../records/own.ts'
import type { RecordFormat, Revision } from '../records/record-format.ts'
import { draftOf } from './actions.ts'
import { changeId } from './change-id.ts'
import { type Draft, has, isIdChange, metaAfter } from './changes.ts'
import { createRecord } from './create-record.ts'
import { editOf, revisionOf } from './edit.ts'
import type { SessionState, Stored } from './session-state.ts'

/**
 * Brings the backend and the outgoing cookie up to date with what the request has done, which is
 * usually nothing. `update` is the handler's change to make in the same write.
 */
export function commit(
  state: SessionState,
  giveUpAt: number,
  update?: (data: Data) => void,
): MaybePromise<void> {
  const draft = draftOf(state)
  const { standing } = state

  // This comes first: a change of ID stays among the changes after its old ID has been vacated.
  if (standing.is === 'new') {
    return isWorthCreating(draft) ? create(state, draft, giveUpAt) : undefined
  }
  if (draft.changes.some(isIdChange)) {
    return changeId(state, standing, draft, giveUpAt).then(() => commit(state, giveUpAt))
  }
  if (standing.is === 'gone') {
    const isChanged = update !== undefined || keysThatDiffer(standing.data, draft.data).length > 0
    return lose(state, standing.id, standing.reason, draft, isChanged)
  }

  const { config, format } = state.engine
  const { snapshot } = standing
  const own = revisionOf(draft, snapshot, format)
  const isChanged =
    own.text !== snapshot.text &&
    (!isDeepStrictEqual(own.meta, snapshot.meta) || dataDiffer(standing, draft, format))
  if (isChanged || update || has(draft.changes, 'rewrite')) {
    return write(state, standing, draft, own, update, giveUpAt)
  }
  const isDue =
    has(draft.changes, 'touch') ||
    owesCookie(state, draft) ||
    config.lifetime.needsTouch(snapshot.meta, snapshot.expiresAt, Date.now())
  if (isDue) return touch(state, standing, draft, giveUpAt)
}

/** Whether a commit has anything of the handler's to store, as opposed to upkeep. */
export function hasChanges(state: SessionState): boolean {
  try {
    const draft = draftOf(state)
    const { standing } = state
    if (standing.is === 'new') return isWorthCreating(draft)
    if (draft.changes.some(isIdChange)) return true
    if (standing.is === 'gone') return false
    const { format } = state.engine
    const { flashIds } = metaAfter(standing.snapshot, draft.changes, format)
    return (
      has(draft.changes, 'lifetime') ||
      !isDeepStrictEqual(flashIds, standing.snapshot.meta.flashIds) ||
      dataDiffer(standing, draft, format)
    )
  } catch {
    // Data that cannot be stored or compared are not the data that were loaded.
    return true
  }
}

/** Asks the backend whether the session is still alive, and changes nothing there. */
export function confirm(state: SessionState, giveUpAt: number): MaybePromise<void> {
  const { standing, engine } = state
  if (standing.is !== 'stored') return
  return after(engine.backend.reload(standing.snapshot, giveUpAt), (current) => {
    if (isGone(current)) state.markLost(standing.id, current, { changes: [], data: standing.data })
    else state.cookie.confirm()
  })
}

function create(state: SessionState, draft: Draft, giveUpAt: number): MaybePromise<void> {
  state.cookie.require('A new session')
  return after(createRecord(state, draft, undefined, giveUpAt), ({ id, snapshot, cookie }) => {
    // Other requests can reach a new session only through its user.
    state.cookie.set(cookie, { mayEndEarly: draft.user !== undefined })
    state.markStored(id, snapshot, draft, snapshot.text)
    const { emit, names } = state.engine.config
    emit?.({ type: 'created', handle: names.handleOf(id) })
  })
}

function write(
  state: SessionState,
  { id, snapshot: base }: Stored,
  draft: Draft,
  own: Revision,
  update: ((data: Data) => void) | undefined,
  giveUpAt: number,
): MaybePromise<void> {
  const { backend, format } = state.engine
  if (backend.needsCookieToWrite) state.cookie.require('A change to a cookie-only session')
  const edit = editOf({ base, own, changes: draft.changes, update }, format)
  return after(backend.write(base, edit, giveUpAt), (written) => {
    if (isGone(written))
      return lose(state, id, written, draft, own.text !== base.text || update !== undefined)
    renewCookie(state, id, written, draft)
    state.markStored(id, written, draft, own.text)
  })
}

function touch(
  state: SessionState,
  { id, snapshot: base }: Stored,
  draft: Draft,
  giveUpAt: number,
): MaybePromise<void> {
  const { backend } = state.engine
  if (backend.needsCookieToWrite && state.cookie.isTooLate) {
    // The deadline cannot move any more, but an explicit save still learns of a revocation.
    return has(draft.changes, 'touch') ? confirm(state, giveUpAt) : undefined
  }
  return after(backend.touch(base, giveUpAt), (touched) => {
    if (isGone(touched)) return lose(state, id, touched, draft, false)
    renewCookie(state, id, touched, draft)
    state.markStored(id, touched, draft, base.text)
  })
}

function lose(state: SessionState, id: string, reason: Gone, draft: Draft, isChanged: boolean) {
  const { emit, names } = state.engine.config
  state.markLost(id, reason, draft)
  if (isChanged) emit?.({ type: 'dropped-write', handle: names.handleOf(id), reason })
}

function renewCookie(state: SessionState, id: string, snapshot: Snapshot, draft: Draft): void {
  const { cookie, engine } = state
  if (engine.backend.needsCookieToWrite || owesCookie(state, draft)) {
    cookie.set(cookie.issue(id, snapshot), { mayEndEarly: true })
  } else {
    cookie.confirm()
  }
}

function owesCookie({ cookie }: SessionState, { changes }: Draft): boolean {
  if (cookie.isTooLate) return false
  return has(changes, 'lifetime') || (has(changes, 'reissue') && !cookie.isWaiting)
}

function isWorthCreating({ data, changes }: Draft): boolean {
  return !isEmpty(data) || has(changes, 'touch')
}

/** Texts also differ when keys were reordered, or when another system spelled the record. */
function dataDiffer({ data: loaded, snapshot }: Stored, { data }: Draft, format: RecordFormat) {
  return (
    Object.keys(data).some((key) => surelyDiffer(getOwn(loaded, key), data[key])) ||
    format.changedKeys(format.parse(snapshot.text).data, data).length > 0
  )
}

function surelyDiffer(a: unknown, b: unknown): boolean {
  return !Object.is(a, b) && (a === undefined || b === undefined || !(isObject(a) || isObject(b)))
}
