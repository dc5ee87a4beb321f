import { createCipheriv, createDecipheriv } from 'node:crypto'
import type { Cipher, Keys, Opened } from './cipher.ts'
import { Keyring, SALT_BYTES, type Subkey } from './keyring.ts'
import { randomNonce } from './nonces.ts'

const ALGORITHM = 'aes-256-gcm'
const NONCE_BYTES = 12
const HEADER_BYTES = SALT_BYTES + NONCE_BYTES
const TAG_BYTES = 16

/** Format `e1.`: salt, nonce, ciphertext and tag. */
export function aesGcm(keys: Keys): Cipher {
  const keyring = new Keyring(keys)
  return {
    version: 'e1.',

    seal(plain, label) {
      const { key, salt } = keyring.next()
      const nonce = randomNonce(NONCE_BYTES)
      const cipher = createCipheriv(ALGORITHM, key, nonce).setAAD(label)
      return Buffer.concat([salt, nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()])
    },

    open(sealed, label) {
      if (sealed.length < HEADER_BYTES + TAG_BYTES) return undefined
      return keyring.unlock(sealed.subarray(0, SALT_BYTES), (key) => openWith(key, sealed, label))
    },
  }
}

function openWith({ key, stale }: Subkey, sealed: Buffer, label: Buffer): Opened | undefined {
  const decipher = createDecipheriv(ALGORITHM, key, sealed.subarray(SALT_BYTES, HEADER_BYTES))
  decipher.setAAD(label).setAuthTag(sealed.subarray(-TAG_BYTES))
  const plain = decipher.update(sealed.subarray(HEADER_BYTES, -TAG_BYTES))
  try {
    decipher.final()
  } catch {
    return undefined
  }
  return { plain, stale }
}
