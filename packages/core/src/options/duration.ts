import { invalidOption } from './checks.ts'
import { warnOnce } from './warnings.ts'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

const UNITS: ReadonlyArray<readonly [RegExp, number]> = [
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, SECOND],
  [/^(m|mins?|minutes?)$/, MINUTE],
  [/^(h|hrs?|hours?)$/, HOUR],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
  [/^(y|yrs?|years?)$/, 365 * DAY],
]

/** Whole milliseconds above zero, or `Infinity`. `name` is the option that an error blames. */
export function parseDuration(name: string, value: unknown): number {
  const milliseconds = typeof value === 'string' ? parseText(value) : value
  if (typeof milliseconds === 'number' && milliseconds >= 1) return Math.round(milliseconds)
  const given = typeof value === 'string' ? JSON.stringify(value) : String(value)
  throw invalidOption(
    name,
    `must be milliseconds above zero, or text with a unit such as '30m', '24h' or '30d'; got ${given}.`,
  )
}

function parseText(text: string): number {
  let total = 0
  const rest = text.toLowerCase().replace(/\s*(\d+\.?\d*|\.\d+)\s*([a-z]+)\s*/gy, (_, n, unit) => {
    total += Number(n) * (UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? Number.NaN)
    return ''
  })
  return rest === '' ? total : Number.NaN
}

/** Parses a timeout, and warns once about a number that was probably meant as seconds, such as 3600. */
export function checkTimeout(name: string, value: unknown): number {
  const timeout = parseDuration(name, value)
  const likeSeconds =
    name === 'storeTimeout' ? timeout <= 30 : timeout % 60 === 0 && timeout % MINUTE !== 0
  if (typeof value === 'number' && likeSeconds) {
    warnOnce(
      'SESS_SECONDS_SUSPECTED',
      name,
      `${name} is ${value} milliseconds. Write '${value}s' if you meant seconds, or '${value}ms' to confirm.`,
    )
  }
  return timeout
}
