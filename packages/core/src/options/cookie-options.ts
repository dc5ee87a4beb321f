import { domainToASCII } from 'node:url'
import type { CookieOptions } from '../contracts/options.ts'
import { checkAll, checkOneOf, checkOptionNames, invalidOption } from './checks.ts'

/** The checked options. */
export interface CookieRules {
  readonly name: string | undefined
  readonly path: string
  readonly domain: string | undefined
  readonly secure: boolean | 'auto'
  readonly httpOnly: boolean
  readonly sameSite: 'lax' | 'strict' | 'none' | false
  readonly partitioned: boolean
  readonly priority: 'low' | 'medium' | 'high' | undefined
  readonly persistent: boolean
  readonly chunks: 1 | 2 | 3
}

const KNOWN = [
  'name',
  'path',
  'domain',
  'secure',
  'httpOnly',
  'sameSite',
  'partitioned',
  'priority',
  'persistent',
  'chunks',
]

const LIFETIME_HINT = "Set idleTimeout or absoluteTimeout beside cookie, such as '30d'."
const HINTS = {
  maxAge: LIFETIME_HINT,
  expires: LIFETIME_HINT,
  signed: 'The cookie is always signed or encrypted: remove it.',
}

const TOKEN = /^[!#$%&'*+.^_`|~0-9A-Za-z-]{1,256}$/
const PATH = /^\/[\x21-\x3a\x3c-\x7e]{0,1023}$/
const HOST = /^(?=.{1,253}$)[a-z0-9_-]+(\.[a-z0-9_-]+)*$/

export function checkCookieOptions(options: CookieOptions = {}): CookieRules {
  const given: CookieOptions = Object(options)
  const choice =
    <const T>(key: keyof CookieOptions, allowed: readonly T[], fallback: T) =>
    (): T => {
      const value = given[key]
      if (value === undefined) return fallback
      const spelled = typeof value === 'string' ? value.toLowerCase() : value
      return checkOneOf(`cookie.${key}`, spelled, allowed)
    }
  const { names: _, ...rules } = checkAll({
    names: () => checkOptionNames('cookie', options, KNOWN, HINTS),
    name: () => checkName(given.name),
    path: () => checkPath(given.path),
    domain: () => checkDomain(given.domain),
    secure: choice('secure', ['auto', true, false], 'auto'),
    httpOnly: choice('httpOnly', [true, false], true),
    sameSite: choice('sameSite', ['lax', 'strict', 'none', false], 'lax'),
    partitioned: choice('partitioned', [true, false], false),
    priority: choice('priority', ['low', 'medium', 'high', undefined], undefined),
    persistent: choice('persistent', [true, false], true),
    chunks: choice('chunks', [1, 2, 3], 1),
  })
  return applyBrowserRules(rules)
}

/** Whether `name` can be that of a cookie or a header. */
export function isToken(name: unknown): name is string {
  return matches(TOKEN, name)
}

function checkName(name: string | undefined): string | undefined {
  if (name === undefined || isToken(name)) return name
  throw invalidOption('cookie.name', "may hold only letters, digits and !#$%&'*+-.^_`|~.")
}

function checkPath(path = '/'): string {
  if (matches(PATH, path)) return path
  throw invalidOption(
    'cookie.path',
    'must start with "/". Percent-encode spaces, ";" and non-ASCII.',
  )
}

function matches(pattern: RegExp, value: unknown): boolean {
  return typeof value === 'string' && pattern.test(value)
}

function checkDomain(domain: unknown): string | undefined {
  if (domain === undefined) return undefined
  // domainToASCII would quietly drop a path, and tabs or line breaks.
  const plain = matches(/^[^\s/\\?#]+$/, domain)
  const ascii = plain ? domainToASCII((domain as string).replace(/^\./, '')) : ''
  if (HOST.test(ascii)) return ascii
  throw invalidOption(
    'cookie.domain',
    "must be a host name such as 'example.com', with no scheme or port.",
  )
}

/** Browsers drop a cookie that breaks these rules without a word, so they are start-up errors. */
function applyBrowserRules(rules: CookieRules): CookieRules {
  const name = rules.name ?? ''
  if (/^__host-/i.test(name) && (rules.domain !== undefined || rules.path !== '/')) {
    throw invalidOption(
      'cookie.name',
      'starts with __Host-, which allows no domain and only the path "/". Use __Secure-.',
    )
  }
  if (/^__(host-)?http-/i.test(name) && !rules.httpOnly) {
    throw invalidOption('cookie.httpOnly', `must be true for a cookie named ${name}.`)
  }
  const needsSecure =
    (/^__(host|secure|http)-/i.test(name) && `the name ${name}`) ||
    (rules.sameSite === 'none' && "sameSite: 'none'") ||
    (rules.partitioned && 'partitioned: true')
  if (!needsSecure) return rules
  if (rules.secure === false) {
    throw invalidOption(
      'cookie.secure',
      `cannot be false with ${needsSecure}: browsers would drop the cookie.`,
    )
  }
  return { ...rules, secure: true }
}
