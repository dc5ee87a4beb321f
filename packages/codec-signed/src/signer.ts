import { hmac } from '@noble/hashes/hmac.js'
import { sha256 } from '@noble/hashes/sha2.js'

/** Gives the HMAC-SHA-256 of a message, in base64url. */
export type Signer = (message: string) => string

/** `createHmac` sets up a native object for each message, which costs more than hashing an ID. */
export function signer(key: Uint8Array): Signer {
  const keyed = hmac.create(sha256, key)
  const working = keyed.clone()
  const digest = Buffer.alloc(keyed.outputLen)
  return (message) => {
    keyed._cloneInto(working).update(Buffer.from(message)).digestInto(digest)
    return digest.toString('base64url')
  }
}
