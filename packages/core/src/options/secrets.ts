import { hkdfSync } from 'node:crypto'
import type { Secret } from '../contracts/options.ts'
import { invalidOption } from './checks.ts'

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
  return bytes
}
