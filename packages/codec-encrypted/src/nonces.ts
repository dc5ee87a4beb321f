import { randomBytes } from 'node:crypto'

// Asking for random bytes costs about the same for one nonce as for hundreds.
const POOL_BYTES = 6144

let pool: Buffer | undefined
let used = 0

export function randomNonce(bytes: number): Buffer {
  if (!pool || used + bytes > POOL_BYTES) {
    pool = randomBytes(POOL_BYTES)
    used = 0
  }
  used += bytes
  return pool.subarray(used - bytes, used)
}
