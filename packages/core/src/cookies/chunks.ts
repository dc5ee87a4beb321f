import { SessionError } from '../contracts/errors.ts'
import { cookieValues } from './header.ts'

/** What RFC 6265 asks every browser to keep, counting name, value and attributes. */
export const MAX_COOKIE_BYTES = 4096

// A split value starts "~2~" or "~3~", so that a leftover chunk is never joined on by mistake.
const SPLIT = /^~([23])~/
const MARK_LENGTH = 3

/** `sid`, `sid.1`, `sid.2`. */
export function chunkName(name: string, index: number): string {
  return index === 0 ? name : `${name}.${index}`
}

/** Cuts `value` so that each cookie fits, given `overhead` bytes for its name and attributes. */
export function split(value: string, overhead: number, allowed: number): string[] {
  if (value.length + overhead <= MAX_COOKIE_BYTES) return [value]
  const room = MAX_COOKIE_BYTES - overhead - MARK_LENGTH
  const count = Math.ceil(value.length / room)
  if (count > allowed) {
    const fix =
      allowed < 3 ? 'Keep less in it, use a store or raise cookie.chunks.' : 'Use a store.'
    throw new SessionError(
      'SESS_COOKIE_TOO_LARGE',
      `The session needs ${value.length + overhead} bytes of cookie, and the limit is ${allowed} × ${MAX_COOKIE_BYTES}. ${fix}`,
    )
  }
  const marked = (index: number) => (index === 0 ? `~${count}~` : '')
  return Array.from({ length: count }, (_, i) => marked(i) + value.slice(i * room, (i + 1) * room))
}

/** The whole value that starts with the cookie `first`. */
export function join(first: string, header: string, name: string): string {
  const count = first.startsWith('~') ? SPLIT.exec(first)?.[1] : undefined
  if (count === undefined) return first
  let value = first.slice(MARK_LENGTH)
  for (let index = 1; index < Number(count); index++) {
    value += cookieValues(header, chunkName(name, index))[0] ?? ''
  }
  return value
}

/** The names of the chunks in `header` from index `from` on. */
export function staleChunks(header: string, name: string, from: number): string[] {
  if (!header.includes(`${name}.`)) return []
  return [1, 2]
    .filter((index) => index >= from)
    .map((index) => chunkName(name, index))
    .filter((chunk) => cookieValues(header, chunk).length > 0)
}
