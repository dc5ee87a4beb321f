import { timingSafeEqual } from 'node:crypto'
import { type Codec, checkOptionNames, type Decoded, deriveKeys, type Secret } from '@sess/core'
import { type Signer, signer } from './signer.ts'

export interface SignedCodecOptions {
  /** At least 32 bytes, or a list of such secrets: the first signs and all of them verify. */
  secret: Secret
}

const VERSION = 's1.'
const DEADLINE_BYTES = 8
/** A dot and 32 bytes in base64url. */
const SIGNATURE_LENGTH = 44

/** Signs cookie values with HMAC-SHA-256. The client can read the text but cannot change it. */
export function signedCodec(options: SignedCodecOptions): Codec {
  checkOptionNames('signedCodec()', options, ['secret'])
  const signers = deriveKeys(options.secret, 'signed cookie').map(signer)
  const newest = signers[0] as Signer

  return {
    encode(text: string, name: string, expiresAt: number): string {
      const payload = Buffer.allocUnsafe(DEADLINE_BYTES + Buffer.byteLength(text))
      payload.writeDoubleBE(expiresAt)
      payload.write(text, DEADLINE_BYTES)
      const body = VERSION + payload.toString('base64url')
      return body + sign(newest, name, body)
    },

    decode(value: string, name: string): Decoded | undefined {
      if (!value.startsWith(VERSION)) return undefined
      const body = value.slice(0, -SIGNATURE_LENGTH)
      // Signing and comparing text, not the bytes it stands for, leaves a value one spelling.
      const signature = Buffer.from(value.slice(-SIGNATURE_LENGTH))
      if (signature.length !== SIGNATURE_LENGTH) return undefined
      const match = signers.find((each) =>
        timingSafeEqual(signature, Buffer.from(sign(each, name, body))),
      )
      if (!match) return undefined

      const payload = Buffer.from(body.slice(VERSION.length), 'base64url')
      return {
        text: payload.toString('utf8', DEADLINE_BYTES),
        expiresAt: payload.readDoubleBE(),
        stale: match !== newest,
      }
    },
  }
}

function sign(hmacOf: Signer, name: string, body: string): string {
  // The length fixes where the name ends, whatever characters it holds.
  return `.${hmacOf(`${Buffer.byteLength(name)}:${name}${body}`)}`
}
