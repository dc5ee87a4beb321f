import { SECOND } from '../options/duration.ts'

/** How long a replaced ID is remembered, so that requests still on their way cannot undo a login. */
export const TOMBSTONE_LIFETIME = 30 * SECOND

const PREFIX = '$sess:replaced:1:'

/** The text that takes a record's place. `successor` is the key that carries the session on. */
export function tombstone(successor = ''): string {
  return PREFIX + successor
}

/**
 * Whether `text` marks a replaced session. It bypasses the serializer, so a store that another
 * system reads must keep it where that system will not take it for a session.
 */
export function isTombstone(text: string): boolean {
  return text.startsWith(PREFIX)
}

export function successorOf(text: string): string | undefined {
  return text.slice(PREFIX.length) || undefined
}
