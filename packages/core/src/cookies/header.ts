import type { RequestFacts } from '../contracts/exchange.ts'

/** Cookies of one name can come from several domains and paths. More than this is an attack. */
const MOST_VALUES = 8

const SEMICOLON = 0x3b
const EQUALS = 0x3d
const QUOTE = 0x22

/**
 * The values that a `Cookie` header gives for `name`, in order, without quotes and still
 * percent-encoded. It looks only where the name occurs, so other cookies cost nothing.
 */
export function cookieValues(header: string, name: string): string[] {
  const values: string[] = []
  let at = header.indexOf(name)
  while (at !== -1 && values.length < MOST_VALUES) {
    const semicolon = header.indexOf(';', at)
    const end = semicolon === -1 ? header.length : semicolon
    const start = trimEnd(header, 0, at)
    const equals = trimStart(header, at + name.length, end)
    const opensPair = start === 0 || header.charCodeAt(start - 1) === SEMICOLON
    if (opensPair && header.charCodeAt(equals) === EQUALS) {
      values.push(valueBetween(header, equals + 1, end))
    }
    at = header.indexOf(name, end)
  }
  return values
}

function valueBetween(header: string, from: number, to: number): string {
  const start = trimStart(header, from, to)
  const end = trimEnd(header, start, to)
  const quoted =
    end - start >= 2 && header.charCodeAt(start) === QUOTE && header.charCodeAt(end - 1) === QUOTE
  return quoted ? header.slice(start + 1, end - 1) : header.slice(start, end)
}

// Only space and tab: trimming more would let "\u00a0__Host-sid" pass for the protected name.
function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09
}

function trimStart(text: string, from: number, to: number): number {
  let at = from
  while (at < to && isBlank(text.charCodeAt(at))) at++
  return at
}

function trimEnd(text: string, from: number, to: number): number {
  let at = to
  while (at > from && isBlank(text.charCodeAt(at - 1))) at--
  return at
}

/** Adds our `Set-Cookie` lines to the app's, leaving one for each of our names. */
export function mergeSetCookie(existing: unknown, ours: readonly string[]): string[] {
  if (existing === undefined) return [...ours]
  const nameOf = (line: string) => line.split('=', 1)[0]?.trim()
  const names = ours.map(nameOf)
  const theirs = [existing].flat().map(String)
  return [...theirs.filter((line) => !names.includes(nameOf(line))), ...ours]
}

export function cookieHeader({ headers: { cookie = '' } }: RequestFacts): string {
  return typeof cookie === 'string' ? cookie : cookie.join('; ')
}

/** The `Set-Cookie` line that makes a browser drop a cookie. `attributes` start with "; ". */
export function expiredCookie(name: string, attributes: string): string {
  return `${name}=; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT${attributes}`
}
