import { hkdfSync } from 'node:crypto'
import { xchacha20poly1305 } from '@noble/ciphers/chacha.js'
import type { Cipher, Keys } from './cipher.ts'
import { randomNonce } from './nonces.ts'

const NONCE_BYTES = 24
const TAG_BYTES = 16

/** Format `e2.`: nonce, ciphertext and tag. Random nonces this long never repeat under one key. */
export function xchacha([first, ...older]: Keys): Cipher {
  const newest = ownKey(first)
  const keys = [newest, ...older.map(ownKey)]
  return {
    version: 'e2.',

    seal(plain, label) {
      const nonce = randomNonce(NONCE_BYTES)
      const sealed = Buffer.allocUnsafe(NONCE_BYTES + plain.length + TAG_BYTES)
      sealed.set(nonce)
      xchacha20poly1305(newest, nonce, label).encrypt(plain, sealed.subarray(NONCE_BYTES))
      return sealed
    },

    open(sealed, label) {
      if (sealed.length < NONCE_BYTES + TAG_BYTES) return undefined
      const nonce = sealed.subarray(0, NONCE_BYTES)
      const plain = Buffer.allocUnsafe(sealed.length - NONCE_BYTES - TAG_BYTES)
      for (const key of keys) {
        try {
          xchacha20poly1305(key, nonce, label).decrypt(sealed.subarray(NONCE_BYTES), plain)
          return { plain, stale: key !== newest }
        } catch {
          // The tag is wrong under this key.
        }
      }
      return undefined
    },
  }
}

/** No key serves two ciphers. */
function ownKey(key: Buffer): Uint8Array {
  return new Uint8Array(hkdfSync('sha256', key, '', '@sess e2', 32))
}
