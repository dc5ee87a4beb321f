import { type Ending, isGone } from '../backends/backend.ts'
import type { Gone } from '../contracts/events.ts'
import { getOwn } from '../records/own.ts'
import { announce, create, lose, reportDropped } from './commit.ts'
import type { Draft } from './draft.ts'
import type { Origin } from './origins.ts'

/**
 * Ends the session that `draft` follows. Data that carry over are stored first, so that a failure
 * loses nothing, and the new cookie is held back until the old session proves to have been alive.
 */
export async function succeed(draft: Draft, pending: Origin, giveUpAt: number): Promise<void> {
  const origin = flatten(pending)
  const { base, gone } = origin.previous
  const { visit } = draft
  if (gone) return disinherit(draft, origin, gone, giveUpAt)
  if (!base) {
    if (origin.destroys && visit.hasCookie()) visit.clearCookie()
    draft.origin = undefined
    return
  }
  if (visit.backend.inCookie && !visit.config.hasRevocations) {
    visit.needCookie('Ending a cookie-only session')
  }

  let cookie = draft.base && visit.cookieFor(draft.id, draft.base)
  if (!cookie && origin.keeps && !draft.isEmpty) cookie = await create(draft, base, giveUpAt)
  const ending: Ending = origin.destroys
    ? { kind: 'destroy' }
    : { kind: 'replace', successorKey: draft.base?.key }
  const last = await visit.backend.end(base, ending, giveUpAt)
  if (isGone(last)) return disinherit(draft, origin, last, giveUpAt)

  draft.origin = undefined
  if (cookie) announce(draft, cookie)
  else visit.clearCookie()
  report(draft, origin)
  // Other requests may have written to the old session after this one had loaded it.
  origin.previous.absorb(base.text, last.text)
}

/** Several changes of ID with no commit between them make one. */
function flatten(origin: Origin): Origin {
  const earlier = origin.previous.origin
  if (!earlier) return origin
  const [first, second] = [earlier.keeps, origin.keeps]
  return flatten({
    previous: earlier.previous,
    destroys: earlier.destroys || origin.destroys,
    keeps: first && second && ((key) => first(key) && second(key)),
    inherited: origin.inherited,
    opensAfter: (gone) => earlier.opensAfter(gone) || origin.opensAfter(gone),
  })
}

/** The old session was gone, so nothing of it may live on. */
async function disinherit(
  draft: Draft,
  origin: Origin,
  gone: Gone,
  giveUpAt: number,
): Promise<void> {
  const { entries, visit, base } = draft
  const { inherited, previous } = origin
  // Recorded first, so that a retry after a failure below does not announce the new record.
  lose(previous, gone)
  if (base) await visit.backend.end(base, { kind: 'destroy' }, giveUpAt)
  if (base) draft.forgetId()
  entries.delete(
    Object.keys(inherited).filter((key) => Object.is(entries.get(key), getOwn(inherited, key))),
  )
  draft.origin = undefined
  draft.seen = {}
  draft.owner = visit.config.userOf?.(entries.copy())
  if (origin.opensAfter(gone)) return
  draft.gone = gone
  if (origin.keeps && draft.isEmpty) reportDropped(previous, gone)
}

function report(draft: Draft, { previous, destroys }: Origin): void {
  const { emit, names } = draft.visit.config
  if (!emit) return
  const handle = names.handleOf(previous.id)
  emit(
    destroys
      ? { type: 'destroyed', handle, reason: 'destroy' }
      : { type: 'rotated', handle: names.handleOf(draft.id), previous: handle },
  )
}
