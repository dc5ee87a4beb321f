import { SECOND } from '../options/duration.ts'
import type { Ending } from './backend.ts'

/** How long a replaced ID is remembered, so that requests still on their way cannot undo a login. */
export const TOMBSTONE_LIFETIME = 30 * SECOND

const PREFIX = '$sess:replaced:1:'
const LOGIN = 'login:'

/** Where a replaced session's data went. */
export interface Successor {
  readonly key: string
  /** The user changed too. A logout with the earlier cookie then leaves the successor alive. */
  readonly isLogin: boolean
}

/** The text that takes a record's place. */
export function tombstone(content = ''): string {
  return PREFIX + content
}

/**
 * Whether `text` marks a replaced session. It bypasses the serializer, so a store that another
 * system reads must keep it where that system will not take it for a session.
 */
export function isTombstone(text: string): boolean {
  return text.startsWith(PREFIX)
}

export function tombstoneContent(text: string): string {
  return text.slice(PREFIX.length)
}

export function successorText({ key, isLogin }: Successor): string {
  return isLogin ? LOGIN + key : key
}

export function parseSuccessor(text: string): Successor | undefined {
  if (text === '') return undefined
  const isLogin = text.startsWith(LOGIN)
  return { key: isLogin ? text.slice(LOGIN.length) : text, isLogin }
}

/** The key at which `ending` goes on, when it finds that its session was replaced. */
export function nextToEnd(successor: Successor | undefined, ending: Ending | 'revoke') {
  const follows = ending === 'revoke' || (ending !== 'rotate' && !successor?.isLogin)
  return follows ? successor?.key : undefined
}
