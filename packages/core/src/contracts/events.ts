import { messageOf, type SessionError } from './errors.ts'

/** Why a session is no longer there: it got a new ID, or it was destroyed, expired or revoked. */
export type Gone = 'replaced' | 'ended'

/** A method of a `Store` or of its index. */
export type StoreOperation =
  | 'get'
  | 'create'
  | 'replace'
  | 'touch'
  | 'delete'
  | 'index.add'
  | 'index.remove'
  | 'index.list'
  | 'index.scan'

/**
 * What `onEvent` receives. A `handle` is a hash of the session ID: safe to log, and what `revoke`
 * takes. Later releases may add types.
 */
export type SessionEvent =
  /** A session was stored for the first time, also under a new ID after `regenerate`. */
  | { type: 'created'; handle: string }
  /** The ID `previous` gave way to a new one. */
  | { type: 'rotated'; handle: string; previous: string }
  /** `limit` means that `maxSessionsPerUser` pushed the session out. */
  | { type: 'destroyed'; handle: string; reason: 'destroy' | 'revoke' | 'limit' }
  /**
   * A genuine cookie came for a session that is over. `missing` means that its record is gone or
   * revoked: a store cannot say whether the idle timeout or another request removed it.
   */
  | { type: 'expired'; handle: string | undefined; reason: 'deadline' | 'missing' }
  /** Another request wrote first. The change was merged with that one. */
  | { type: 'conflict'; handle: string }
  /** A request changed a session that was gone, and its changes were not stored. */
  | { type: 'dropped-write'; handle: string | undefined; reason: Gone }
  /** A cookie of our name was forged, damaged or made with an unknown secret. `error` is what the `read` of `importedSessions` threw. */
  | { type: 'bad-cookie'; error?: unknown }
  /** A record could not be decrypted or parsed, and counts as no session. */
  | { type: 'unreadable'; handle: string | undefined; error: SessionError }
  /** A store call failed or ran out of time. */
  | { type: 'store-error'; operation: StoreOperation; error: SessionError }
  /** A store call succeeded after `duration` milliseconds. */
  | { type: 'store-call'; operation: StoreOperation; duration: number }
  /** A commit failed, and either no response was left to carry the error or only upkeep was lost. */
  | { type: 'commit-error'; error: unknown }

export type Emit = (event: SessionEvent) => void

/** Shields requests from a listener that throws or rejects. The first failure is a warning. */
export function shield(listener: (event: SessionEvent) => unknown): Emit {
  let warned = false
  const warn = (error: unknown) => {
    if (warned) return
    warned = true
    process.emitWarning(`The onEvent listener failed: ${messageOf(error)}`, {
      code: 'SESS_LISTENER_FAILED',
    })
  }
  return (event) => {
    try {
      const result = listener(event)
      if (result instanceof Promise) result.catch(warn)
    } catch (error) {
      warn(error)
    }
  }
}
