import { invalidOption } from '@sess/core'

export interface Endpoint {
  host: string
  port: number
  username: string | undefined
  password: string | undefined
  db: number
  family: number
  secure: boolean
}

export type Endpoints = [Endpoint, ...Endpoint[]]

const FORM = 'redis://[user:password@]host[:port][/database], or rediss:// for TLS'

/**
 * Stricter than ioredis, which takes nearly any text and falls back on localhost. No message
 * repeats the URL, as it may hold a password.
 */
export function parseUrl(option: string, value: unknown, defaultPort = 6379): Endpoint {
  const text = value instanceof URL ? value.href : value
  if (typeof text !== 'string' || !/^\s*rediss?:\/\//i.test(text)) {
    throw invalidOption(
      option,
      `needs a URL of the form ${FORM}. For a Unix socket, pass "client".`,
    )
  }
  const url = URL.canParse(text) ? new URL(text) : undefined
  const [username, password] = [url?.username, url?.password].map(decode)
  const db = url?.pathname.replace(/^\/|\/$/g, '') || url?.searchParams.get('db') || '0'
  if (!url?.hostname || url.hash || username === null || password === null || !/^\d+$/.test(db)) {
    const advice = 'Put the user and the password through encodeURIComponent.'
    throw invalidOption(option, `has a URL that is not of the form ${FORM}. ${advice}`)
  }
  for (const [name, setting] of url.searchParams) {
    if (name === 'db' || (name === 'family' && /^[046]$/.test(setting))) continue
    const problem = 'has a URL whose query holds more than "db" and "family" (0, 4 or 6).'
    throw invalidOption(option, `${problem} For other ioredis settings, pass "client".`)
  }
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: url.port ? Number(url.port) : defaultPort,
    username,
    password,
    db: Number(db),
    family: Number(url.searchParams.get('family')),
    secure: url.protocol === 'rediss:',
  }
}

/** Servers that one client reaches, and so with one set of credentials: the first URL's. */
export function parseUrls(option: string, value: unknown, defaultPort?: number): Endpoints {
  const urls: unknown[] = Array.isArray(value) ? value : [value]
  const first = parseUrl(option, urls[0], defaultPort)
  const others = urls.slice(1).map((url) => parseUrl(option, url, defaultPort))
  for (const { secure, username = first.username, password = first.password } of others) {
    if (secure !== first.secure || username !== first.username || password !== first.password) {
      throw invalidOption(
        option,
        'needs the scheme and credentials of its first URL in all others.',
      )
    }
  }
  if ([first, ...others].some(({ db }) => db !== 0)) {
    throw invalidOption(
      option,
      'names servers that have no databases. Remove the number from the URL.',
    )
  }
  return [first, ...others]
}

/** `null` for broken percent-encoding. */
function decode(text: string | undefined): string | undefined | null {
  try {
    return text ? decodeURIComponent(text) : undefined
  } catch {
    return null
  }
}
