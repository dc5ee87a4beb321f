import { codecSuite } from '@sess/conformance'
import * as fc from 'fast-check'
import sodium from 'sodium-native'
import { describe, expect, test } from 'vitest'
import { encryptedCodec } from './index.ts'

const secret = '0123456789abcdef0123456789abcdef'
const E1_VECTORS = {
  cookie: 'e1.jHEiAeePbMJIII0FKT1DV1y8BgWcSssfq7Al_c0Zh5JetUiG2dnwN1FbCRyEwmQ-PR2oSBdWD8kAudCn5d3b',
  record: 'e1.81RTzK_N0ng_S8X1HXyqRLK2nj1_WPK7apAwBuvY9yaCTDeqaU_5C-51xoLQK4B8j9n6aAAVCzZAmSIFH1tN',
}
const E2_VECTORS = {
  cookie: 'e2.FVfsmMuvwdXEFjFWimahl2wm6XR7mu5tq3JvnGORqpqiMHulmQVOELtaRRF8_baK5EgQpl9FvT1csR0',
  record: 'e2.npLwOPPgzboEV4gltxbfaDyu3i034LW2nBD3Y-5qItrE9Erj_SujIeWqxR0O7MC_FuO6OPXicjAXqU4',
}
const OPENED = { text: 'héllo 🍪', expiresAt: 1.8e12, stale: false }
const PLAIN = Buffer.concat([Buffer.from('427a3185c5000000', 'hex'), Buffer.from('héllo 🍪')])

async function hkdf(material, salt, info) {
  const key = await crypto.subtle.importKey('raw', material, 'HKDF', false, ['deriveBits'])
  const algorithm = { name: 'HKDF', hash: 'SHA-256', salt, info: Buffer.from(info) }
  return crypto.subtle.deriveBits(algorithm, key, 256)
}

describe.each([...Object.entries(E1_VECTORS), ...Object.entries(E2_VECTORS)])(
  'the %s vector %s',
  (purpose, vector) => {
    test.for(['xchacha20-poly1305', 'aes-256-gcm'])('opens where %s writes', (cipher) => {
      expect(encryptedCodec({ secret, purpose, cipher }).decode(vector, 'sid')).toEqual(OPENED)
    })

    test('opens under no other purpose or version', () => {
      expect(encryptedCodec({ secret, purpose: 'other' }).decode(vector, 'sid')).toBeUndefined()
      const swapped = (vector.startsWith('e1') ? 'e2' : 'e1') + vector.slice(2)
      expect(encryptedCodec({ secret, purpose }).decode(swapped, 'sid')).toBeUndefined()
    })
  },
)

describe.each(Object.entries(E2_VECTORS))('the e2 %s vector', (purpose, vector) => {
  test('is what the README describes, computed with libsodium', async () => {
    const nonce = Buffer.from(vector.slice(3), 'base64url').subarray(0, 24)
    const key = await hkdf(Buffer.from(secret), Buffer.of(), `@sess encrypted ${purpose}`)
    const subkey = Buffer.from(await hkdf(key, Buffer.of(), '@sess e2'))
    const sealed = Buffer.alloc(PLAIN.length + 16)
    const label = Buffer.from('e2.sid')
    sodium.crypto_aead_xchacha20poly1305_ietf_encrypt(sealed, PLAIN, label, null, nonce, subkey)
    expect(`e2.${Buffer.concat([nonce, sealed]).toString('base64url')}`).toBe(vector)
  })
})

describe.each(Object.entries(E1_VECTORS))('the e1 %s vector', (purpose, vector) => {
  test('is what the README describes, computed with Web Crypto', async () => {
    const header = Buffer.from(vector.slice(3), 'base64url').subarray(0, 28)
    const key = await hkdf(Buffer.from(secret), Buffer.of(), `@sess encrypted ${purpose}`)
    const subkey = await hkdf(key, header.subarray(0, 16), '@sess e1')
    const sealed = await crypto.subtle.encrypt(
      { name: 'AES-GCM', iv: header.subarray(16), additionalData: Buffer.from('e1.sid') },
      await crypto.subtle.importKey('raw', subkey, 'AES-GCM', false, ['encrypt']),
      PLAIN,
    )
    expect(`e1.${Buffer.concat([header, Buffer.from(sealed)]).toString('base64url')}`).toBe(vector)
  })
})

test('the default purpose is cookie', () => {
  expect(encryptedCodec({ secret }).decode(E1_VECTORS.cookie, 'sid')?.text).toBe('héllo 🍪')
})

describe.each([
  [undefined, 'e2.', 48],
  ['aes-256-gcm', 'e1.', 52],
])('with the cipher %s', (cipher, version, overhead) => {
  codecSuite({ test, create: (secret) => encryptedCodec({ secret, cipher }), encrypts: true })

  test('any input gives a compact, cookie-safe value that opens under its own name alone', () => {
    const codec = encryptedCodec({ secret, cipher })
    const text = fc.string({ unit: 'binary' })
    const property = fc.property(
      text,
      text,
      text,
      fc.maxSafeNat(),
      (text, name, other, expiresAt) => {
        const value = codec.encode(text, name, expiresAt)
        expect(value).toMatch(new RegExp(`^${version}[\\w-]+$`))
        expect(value).toHaveLength(3 + Math.ceil(((overhead + Buffer.byteLength(text)) * 4) / 3))
        expect(codec.decode(value, name)).toEqual({ text, expiresAt, stale: false })
        if (other !== name) expect(codec.decode(value, other)).toBeUndefined()
      },
    )
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  test('no edit of the sealed bytes opens, under any secret of a list', () => {
    const codec = encryptedCodec({ secret, cipher })
    const rotated = encryptedCodec({ secret: [secret.toUpperCase(), secret] })
    const edit = [fc.nat(), fc.nat(16), fc.uint8Array({ maxLength: 3 })]
    const property = fc.property(fc.string(), ...edit, (text, position, cut, inserted) => {
      const bytes = Buffer.from(codec.encode(text, 'sid', 1.8e12).slice(3), 'base64url')
      const at = position % (bytes.length + 1)
      const edited = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + cut)])
      const expected = edited.equals(bytes) ? { text, expiresAt: 1.8e12, stale: true } : undefined
      expect(rotated.decode(version + edited.toString('base64url'), 'sid')).toEqual(expected)
    })
    fc.assert(property, { seed: 2, numRuns: 500 })
  })
})

test('each e2 seal has its own nonce', () => {
  const codec = encryptedCodec({ secret })
  const nonces = Array.from({ length: 600 }, () => codec.encode('', 'sid', 0).slice(3, 35))
  expect(new Set(nonces).size).toBe(600)
})

test('each e1 instance has its own salt, and each seal its own nonce', () => {
  const create = () => encryptedCodec({ secret, cipher: 'aes-256-gcm' })
  const headers = [create(), create()].flatMap((codec) =>
    Array.from({ length: 600 }, () =>
      Buffer.from(codec.encode('', 'sid', 0).slice(3), 'base64url'),
    ),
  )
  const distinct = (from, to) => new Set(headers.map((bytes) => bytes.toString('hex', from, to)))
  expect(distinct(0, 16).size).toBe(2)
  expect(distinct(16, 28).size).toBe(1200)
})

test('refuses wrong and unknown options', () => {
  expect(() => encryptedCodec({})).toThrow('Option "secret" is missing')
  expect(() => encryptedCodec({ secret, purpose: '' })).toThrow('Option "purpose" must be text')
  expect(() => encryptedCodec({ secret, cipher: 'des' })).toThrow('Option "cipher" must be one of')
  expect(() => encryptedCodec({ secret, mode: 'ecb' })).toThrow('is not known')
})
