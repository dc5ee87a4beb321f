import {
  type CipherName,
  type Codec,
  checkOptionNames,
  type Decoded,
  deriveKeys,
  invalidOption,
  type Secret,
} from '@sess/core'
import { aesGcm } from './aes-gcm.ts'
import { xchacha } from './xchacha.ts'

export interface EncryptedCodecOptions {
  /** At least 32 bytes, or a list of such secrets: the first encrypts and all of them decrypt. */
  secret: Secret
  /** Codecs with different purposes cannot open each other's values. Default `'cookie'`. */
  purpose?: string | undefined
  /** What `encode` uses. `decode` opens both. Default `'xchacha20-poly1305'`. */
  cipher?: CipherName | undefined
}

const DEADLINE_BYTES = 8
const MAX_PURPOSE_LENGTH = 64

/** Seals cookie values. The client can neither read nor change the text. */
export function encryptedCodec(options: EncryptedCodecOptions): Codec {
  checkOptionNames('encryptedCodec()', options, ['secret', 'purpose', 'cipher'])
  const { secret, purpose = 'cookie', cipher = 'xchacha20-poly1305' } = options
  if (typeof purpose !== 'string' || purpose === '' || purpose.length > MAX_PURPOSE_LENGTH) {
    throw invalidOption('purpose', `must be text of 1 to ${MAX_PURPOSE_LENGTH} characters.`)
  }
  const keys = deriveKeys(secret, `encrypted ${purpose}`)
  const ciphers = { 'xchacha20-poly1305': xchacha(keys), 'aes-256-gcm': aesGcm(keys) }
  if (!Object.hasOwn(ciphers, cipher)) {
    throw invalidOption('cipher', `must be one of ${Object.keys(ciphers).join(', ')}.`)
  }
  const writer = ciphers[cipher]
  const readers = Object.values(ciphers)

  return {
    encode(text: string, name: string, expiresAt: number): string {
      const plain = Buffer.allocUnsafe(DEADLINE_BYTES + Buffer.byteLength(text))
      plain.writeDoubleBE(expiresAt)
      plain.write(text, DEADLINE_BYTES)
      const { version } = writer
      return version + writer.seal(plain, Buffer.from(version + name)).toString('base64url')
    },

    decode(value: string, name: string): Decoded | undefined {
      const reader = readers.find(({ version }) => value.startsWith(version))
      if (!reader) return undefined
      const body = value.slice(reader.version.length)
      const sealed = Buffer.from(body, 'base64url')
      // Node's decoder skips stray characters and spare bits, which would allow other spellings.
      if (sealed.toString('base64url') !== body) return undefined
      const opened = reader.open(sealed, Buffer.from(reader.version + name))
      if (!opened) return undefined
      const { plain, stale } = opened
      return {
        text: plain.toString('utf8', DEADLINE_BYTES),
        expiresAt: plain.readDoubleBE(),
        stale,
      }
    },
  }
}
