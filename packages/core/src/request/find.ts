import type { Backend, Loaded } from '../backends/backend.ts'
import { after, type MaybePromise } from '../contracts/maybe.ts'
import type { Ticket } from '../cookies/jar.ts'

/** A cookie and the session that it led to, which is live or has just got a new ID. */
export interface Found {
  readonly ticket: Ticket
  readonly loaded: Loaded | 'replaced'
}

/** Tries each genuine cookie in turn, since a dead one may be listed before the live one. */
export function findSession(
  backend: Backend,
  tickets: Ticket[],
  index = 0,
  fallback?: Found,
): MaybePromise<Found | undefined> {
  const ticket = tickets[index]
  if (!ticket) return fallback
  return after(backend.load(ticket, Date.now()), (loaded) => {
    if (typeof loaded === 'object') return { ticket, loaded }
    return findSession(
      backend,
      tickets,
      index + 1,
      loaded === 'replaced' ? { ticket, loaded } : fallback,
    )
  })
}
