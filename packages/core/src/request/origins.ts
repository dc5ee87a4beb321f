import type { Gone } from '../contracts/events.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import { getOwn, setOwn } from '../records/own.ts'
import { dropEarlierFlash } from '../session/flash.ts'
import { Draft } from './draft.ts'
import type { Entries } from './entries.ts'

/** How a draft came to follow another. Each function below makes one kind, with no store call. */
export interface Origin {
  readonly previous: Draft
  /** Whether `previous` ends for good, rather than giving way. */
  readonly destroys: boolean
  /** Which keys carry over. Absent when the new session starts afresh. */
  readonly keeps: ((key: string) => boolean) | undefined
  /** Values that came from `previous`, and that must go if it turns out to have ended. */
  readonly inherited: Data
  /** Whether the new session may begin although `previous` is gone, as a login may. */
  opensAfter(gone: Gone): boolean
}

export function afterDestroy<S extends object>(previous: Draft, entries: Entries<S>): Draft<S> {
  return follow(previous, entries, { destroys: true, opensAfter: () => false })
}

export function afterLogin<S extends object>(previous: Draft, entries: Entries<S>): Draft<S> {
  return follow(previous, entries, { opensAfter: () => true })
}

/** The same session under a new ID. Its absolute deadline stands. */
export function afterRotation<S extends object>(
  previous: Draft,
  entries: Entries<S>,
  keep: true | readonly string[],
): Draft<S> {
  const { userOf } = previous.visit.config
  const keeps = (key: string) => keep === true || keep.includes(key)
  const inherited: Data = {}
  for (const key of previous.entries.keys().filter(keeps)) {
    const value = previous.entries.get(key)
    entries.set(key, value)
    if (previous.entries.isUnassigned(key)) entries.watch(key)
    if (Object.hasOwn(previous.seen, key)) setOwn(inherited, key, value)
  }
  // With no `user` option, this may be the second click on a login form, which has to work.
  const opensAfter = (gone: Gone) => gone === 'replaced' && !userOf
  const draft = follow(previous, entries, { keeps, inherited, opensAfter })
  const { id: _, user, userAgent, ip, ...times } = previous.meta
  draft.owner = userOf?.(entries.copy())
  const meta = user === draft.owner ? { user, userAgent, ip, ...times } : times
  draft.patch = { ...withoutGaps(meta), rotatedAt: Date.now() }
  return draft
}

/** The data name another user now. A visitor's data carry over, and a user's do not. */
export function afterUserChange<S extends object>(
  previous: Draft<S>,
  user: string | undefined,
): Draft<S> {
  const { entries } = previous
  const signsIn = previous.owner === undefined
  const patch = ownLifetime(signsIn ? previous.meta : (previous.patch ?? {}))
  if (!previous.base && !previous.offered && !previous.origin && !previous.gone) {
    // Nobody has been given this ID yet, so it can stay.
    return Object.assign(previous, { owner: user, patch })
  }
  const inherited = leftovers(previous, user)
  const opensAfter = (gone: Gone) => gone === 'replaced' && user !== undefined
  if (!signsIn) {
    entries.delete(Object.keys(inherited))
    dropEarlierFlash(entries, previous.seen)
  }
  const draft = follow(
    previous,
    entries,
    signsIn ? { keeps: () => true, inherited, opensAfter } : { opensAfter },
  )
  return Object.assign(draft, { owner: user, patch })
}

function follow<S extends object>(
  previous: Draft,
  entries: Entries<S>,
  how: Partial<Origin> & Pick<Origin, 'opensAfter'>,
): Draft<S> {
  const draft = new Draft(previous.visit, entries)
  draft.origin = { previous, destroys: false, keeps: undefined, inherited: {}, ...how }
  draft.seen = draft.origin.inherited
  // Another system's CSRF secret is renewed with the ID, as ours is.
  const secretKey = previous.visit.config.layout.csrf?.key
  if (secretKey !== undefined) entries.set(secretKey, undefined)
  const { keeps } = how
  previous.successor = { draft, keeps: keeps && ((key) => key !== secretKey && keeps(key)) }
  return draft
}

/** The values that this request did not assign, apart from those that it takes to name `user`. */
function leftovers({ entries, visit }: Draft, user: string | undefined): Data {
  const data = entries.copy()
  const namesUser = () => {
    try {
      return visit.config.userOf?.(data) === user
    } catch {
      return false
    }
  }
  const found: Data = {}
  for (const key of entries.keys()) {
    const value = getOwn(data, key)
    if (!entries.isUnassigned(key)) continue
    setOwn(data, key, undefined)
    setOwn(namesUser() ? found : data, key, value)
  }
  return found
}

/** A login starts the clock again, and keeps "remember me". */
function ownLifetime({ idleTimeout, absoluteTimeout, persistent }: Meta): Meta {
  return withoutGaps({ idleTimeout, absoluteTimeout, persistent })
}

function withoutGaps(meta: { [Key in keyof Meta]: Meta[Key] | undefined }): Meta {
  return Object.fromEntries(Object.entries(meta).filter(([, value]) => value !== undefined))
}
