import type { Ending } from '../backends/backend.ts'
import type { Gone } from '../contracts/events.ts'
import type { Layout, Meta } from '../contracts/formats.ts'
import { pick } from '../records/own.ts'

/**
 * Why a session leaves its ID, how that ID ends, and whether the request may still start a session
 * when another request was first.
 *
 * | Cause        | The handler                         | Data that carry over | Ending    | May start after |
 * | ------------ | ----------------------------------- | -------------------- | --------- | --------------- |
 * | `destroy`    | called `destroy()`                  | none                 | `destroy` | `ended`         |
 * | `regenerate` | called `regenerate()`               | none                 | `replace` | either          |
 * | `rotate`     | called `regenerate({ keep })`       | those that it keeps  | `rotate`  | see below       |
 * | `drop-user`  | the same, without keeping the user  | those that it keeps  | `replace` | neither         |
 * | `sign-in`    | named a user in a visitor's session | all                  | `replace` | `replaced`      |
 * | `switch`     | named another user                  | those it assigned    | `replace` | neither         |
 * | `sign-out`   | removed the user                    | those it assigned    | `replace` | `ended`         |
 */
export type Cause =
  'destroy' | 'regenerate' | 'rotate' | 'drop-user' | 'sign-in' | 'switch' | 'sign-out'

export interface IdChange {
  readonly kind: 'id'
  readonly cause: Cause
  /** Which stored keys move to the new ID. Absent when the new session starts afresh. */
  readonly keeps: ((key: string) => boolean) | undefined
  /** What the new session starts with besides data, as far as the request knew. */
  readonly meta: Meta
}

/** Keeps all keys or the listed ones, but never another system's CSRF secret: ours changes too. */
export function keeping(keep: true | readonly string[], layout: Layout): (key: string) => boolean {
  const listed = keep === true ? undefined : new Set(keep)
  return (key) => key !== layout.csrf?.key && (listed?.has(key) ?? true)
}

/** How the old ID ends. Several changes of ID with no commit between them end it once. */
export function endingOf(changes: readonly IdChange[]): Ending {
  if (changes.some(({ cause }) => cause === 'destroy')) return 'destroy'
  return changes.every(({ cause }) => cause === 'rotate') ? 'rotate' : 'replace'
}

/**
 * Whether a new session may start although another request has ended or replaced the old one.
 * After `ended`, nothing may build on the old session. After `replaced`, the browser may have a
 * newer cookie, which only a login may overwrite: the second click on a login form has to work.
 */
export function mayStartAfter(gone: Gone, { cause }: IdChange, knowsUsers: boolean): boolean {
  switch (cause) {
    case 'regenerate':
      return true
    case 'destroy':
    case 'sign-out':
      return gone === 'ended'
    case 'sign-in':
      return gone === 'replaced'
    case 'rotate':
      // Without the `user` option, a login looks like any other rotation.
      return gone === 'replaced' && !knowsUsers
    case 'switch':
    case 'drop-user':
      // A switch may rest on the old user's rights, as impersonation does, and a logout replaces too.
      return false
  }
}

/** A rotation keeps the session's times, so it does not extend the absolute deadline. */
export function metaForRotation(meta: Meta): Meta {
  return { ...pick(meta, ['createdAt', ...LIFETIME]), rotatedAt: Date.now() }
}

/** A login starts the clock again, and keeps "remember me". */
export function metaForLogin(meta: Meta): Meta {
  return pick(meta, LIFETIME)
}

/** The meta under the new ID. What carries over comes from `old`, which may be newer than `change`. */
export function metaAfterIdChange(old: Meta, { keeps, meta }: IdChange): Meta {
  if (!keeps) return meta
  const start = 'createdAt' in meta ? pick(old, ['createdAt']) : undefined
  return { ...meta, ...start, ...pick(old, [...LIFETIME, 'flashIds']) }
}

const LIFETIME = ['idleTimeout', 'absoluteTimeout', 'persistent'] as const
