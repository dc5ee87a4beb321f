import { hkdfSync } from 'node:crypto'
import type { Secret } from '../contracts/options.ts'
import { invalidOption } from './checks.ts'
import { sha256 } from './ids.ts'
import { warnOnce } from './warnings.ts'

const MIN_BYTES = 32
const HOW = `Make one with: node -p "crypto.randomBytes(32).toString('base64url')"`

/**
 * Checks `secret` and derives one 32-byte key from each entry with HKDF-SHA-256, newest first.
 * Keys for different purposes are unrelated.
 */
export function deriveKeys(secret: Secret | undefined, purpose: string): [Buffer, ...Buffer[]] {
  const [first, ...older] = Array.isArray(secret) ? secret : [secret]
  const derive = (entry: unknown, name: string) =>
    Buffer.from(hkdfSync('sha256', bytesOf(entry, name), '', `@sess ${purpose}`, 32))
  return [derive(first, 'secret'), ...older.map((entry, i) => derive(entry, `secret[${i + 1}]`))]
}

function bytesOf(entry: unknown, name: string): Uint8Array {
  if (entry === undefined || entry === null || entry === '') {
    throw invalidOption(name, `is missing. If it comes from the environment, is it set? ${HOW}`)
  }
  const bytes = typeof entry === 'string' ? Buffer.from(entry) : entry
  if (!(bytes instanceof Uint8Array)) throw invalidOption(name, `must be text or bytes. ${HOW}`)
  if (bytes.length < MIN_BYTES) {
    throw invalidOption(name, `has ${bytes.length} bytes and needs ${MIN_BYTES} or more. ${HOW}`)
  }
  warnOfStrayCharacters(name, bytes)
  return bytes
}

/** What files and `.env` parsers leave on a secret. */
const STRAYS: ReadonlyArray<readonly [RegExp, string]> = [
  [/^\uFEFF/, 'starts with a byte order mark'],
  [
    /^\s*\[.*\]\s*$|[^\s,;]{32,}[\s,;]+[^\s,;]{32,}/s,
    'seems to hold a list. Pass several secrets as an array',
  ],
  [/[\r\n]/, 'has a line break in it'],
  [/^\s*(["'`]).*\1\s*$/s, 'has quotes around it'],
  [/^\s|\s$/, 'starts or ends with a space'],
]

/**
 * Warns about a secret that another server may have been given without the stray characters. It
 * stays as it is, since sessions may be running on it.
 */
export function warnOfStrayCharacters(name: string, secret: string | Uint8Array): void {
  const text = typeof secret === 'string' ? secret : Buffer.from(secret).toString()
  // Random bytes may hold anything, and nobody typed them.
  if (text.includes('\uFFFD') || text.length > 4096) return
  const problem = STRAYS.find(([pattern]) => pattern.test(text))?.[1]
  if (!problem) return
  warnOnce(
    'SESS_SECRET_SUSPECTED',
    sha256(text),
    `Option "${name}" ${problem}. It is used as it is, so a server with the clean secret will not read this one's cookies. To mend it with nobody signed out, pass [clean, current] for a while.`,
  )
}
