import { isGone, type Revision, type Snapshot } from '../backends/backend.ts'
import type { Gone } from '../contracts/events.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import { after, type MaybePromise } from '../contracts/maybe.ts'
import { keysThatDiffer } from '../records/own.ts'
import type { Draft } from './draft.ts'
import { merging } from './merge.ts'

/** Stores what the draft needs stored, which is usually nothing, and readies its cookie. */
export function commit(
  draft: Draft,
  giveUpAt: number,
  update?: (data: Data) => void,
): MaybePromise<void> {
  const { base, visit } = draft
  if (draft.gone) return dropChanges(draft, draft.gone)
  if (!base) {
    if (!draft.keepAlive && draft.isEmpty) return
    return after(create(draft, undefined, giveUpAt), (cookie) => announce(draft, cookie))
  }
  const mustWrite = update !== undefined || draft.outdated
  if (mustWrite || !draft.surelyEquals(base)) {
    const data = draft.entries.copy()
    const own = draft.revise(base, data)
    if (own || mustWrite) return write(draft, base, own ?? base, data, update, giveUpAt)
  }
  const due =
    draft.keepAlive ||
    draft.reissue ||
    visit.config.lifetime.needsTouch(base.meta, base.expiresAt, Date.now())
  if (due) return touch(draft, base, giveUpAt)
}

/** Stores a new session. It returns the cookie, which nobody is given until `announce`. */
export function create(
  draft: Draft,
  replacing: Snapshot | undefined,
  giveUpAt: number,
): MaybePromise<string[]> {
  const { visit, patch, id } = draft
  const { backend, config } = visit
  visit.needCookie('A new session')
  const data = draft.entries.copy()
  const meta = firstMeta(draft)
  // Values that carry over keep the spelling that another system gave them.
  const text = config.records.checkSize(config.records.stringify({ data, meta }, replacing?.text))
  const failed = (error: unknown): never => {
    draft.forgetId()
    throw error
  }
  const stored = (snapshot: Snapshot) => {
    const cookie = visit.cookieFor(id, snapshot)
    advance(draft, snapshot, data, patch)
    return cookie
  }
  let result: MaybePromise<Snapshot>
  draft.offered = true
  try {
    result = backend.create(backend.keyOf(id), { text, meta }, replacing, giveUpAt)
  } catch (error) {
    return failed(error)
  }
  return result instanceof Promise ? result.then(stored, failed) : stored(result)
}

export function announce(draft: Draft, cookie: string[]): void {
  const { emit, names } = draft.visit.config
  draft.visit.outgoing = cookie
  emit?.({ type: 'created', handle: names.handleOf(draft.id) })
}

function firstMeta({ visit, id, owner, patch }: Draft): Meta {
  const createdAt = Date.now()
  if (visit.backend.inCookie) return { createdAt, ...patch, id }
  return { createdAt, ...(owner !== undefined && visit.listing(owner)), ...patch }
}

function write(
  draft: Draft,
  base: Snapshot,
  own: Revision,
  data: Data,
  update: ((data: Data) => void) | undefined,
  giveUpAt: number,
): MaybePromise<void> {
  const { visit, patch } = draft
  if (visit.backend.inCookie) visit.needCookie('A change to a cookie-only session')
  const edit = merging(visit.config.records, { base, own, patch, update })
  return after(visit.backend.write(base, edit, giveUpAt), (written) => {
    if (isGone(written)) {
      lose(draft, written)
      if (own !== base || update) reportDropped(draft, written)
      draft.seen = data
      return
    }
    renewCookie(draft, written)
    advance(draft, written, data, patch)
    draft.absorb(own.text, written.text)
  })
}

function touch(draft: Draft, base: Snapshot, giveUpAt: number): MaybePromise<void> {
  const { backend, headersSent } = draft.visit
  if (backend.inCookie && headersSent) {
    // It is too late for a new deadline, but an explicit save still learns of a revocation.
    if (!draft.keepAlive) return
    return after(backend.reload(base, giveUpAt), (current) => {
      if (isGone(current)) lose(draft, current)
    })
  }
  return after(backend.touch(base, giveUpAt), (touched) => {
    if (isGone(touched)) return lose(draft, touched)
    renewCookie(draft, touched)
    draft.base = touched
    draft.keepAlive = draft.reissue = false
    draft.absorb(base.text, touched.text)
  })
}

function renewCookie({ visit, id, reissue }: Draft, snapshot: Snapshot): void {
  if (visit.headersSent) return
  if (reissue || visit.backend.inCookie) visit.outgoing = visit.cookieFor(id, snapshot)
}

function advance(draft: Draft, snapshot: Snapshot, data: Data, patch: Meta | undefined): void {
  draft.base = snapshot
  draft.seen = data
  draft.keepAlive = draft.outdated = false
  // The handler may have changed the lifetime again while the store was busy.
  if (draft.patch !== patch) return
  draft.patch = undefined
  draft.reissue = false
}

/** Any cookie from here on could overwrite the one that a later login has set. */
export function lose(draft: Draft, gone: Gone): void {
  draft.gone = gone
  draft.visit.outgoing = undefined
}

function dropChanges(draft: Draft, gone: Gone): void {
  const data = draft.entries.copy()
  if (keysThatDiffer(draft.seen, data).length > 0) reportDropped(draft, gone)
  draft.seen = data
}

export function reportDropped({ visit, base, id }: Draft, reason: Gone): void {
  const { emit, names } = visit.config
  emit?.({ type: 'dropped-write', handle: base && names.handleOf(id), reason })
}
