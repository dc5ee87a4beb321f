import { createHmac, hkdfSync } from 'node:crypto'
import { codecSuite } from '@sess/conformance'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { signedCodec } from './index.ts'

const secret = '0123456789abcdef0123456789abcdef'
const codec = signedCodec({ secret })
const VECTOR = 's1.QnoxhcUAAABow6lsbG8g8J-Nqg.5luslybpfWM3UUH7zPQ6ztdf5qBqcXEZdI0b3bxeYeQ'

describe('conformance', () => codecSuite({ test, create: (secret) => signedCodec({ secret }) }))

test('writes and reads the fixed vector', () => {
  expect(codec.encode('héllo 🍪', 'sid', 1.8e12)).toBe(VECTOR)
  expect(codec.decode(VECTOR, 'sid')).toEqual({ text: 'héllo 🍪', expiresAt: 1.8e12, stale: false })
})

test('the vector is what the README describes, computed with Web Crypto', async () => {
  const { subtle } = crypto
  const key = await subtle.deriveKey(
    { name: 'HKDF', hash: 'SHA-256', salt: Buffer.of(), info: Buffer.from('@sess signed cookie') },
    await subtle.importKey('raw', Buffer.from(secret), 'HKDF', false, ['deriveKey']),
    { name: 'HMAC', hash: 'SHA-256', length: 256 },
    false,
    ['sign'],
  )
  const payload = Buffer.concat([Buffer.from('427a3185c5000000', 'hex'), Buffer.from('héllo 🍪')])
  const body = `s1.${payload.toString('base64url')}`
  const signature = await subtle.sign('HMAC', key, Buffer.from(`3:sid${body}`))
  expect(`${body}.${Buffer.from(signature).toString('base64url')}`).toBe(VECTOR)
})

test('one codec signs texts of every length as OpenSSL does', () => {
  const key = Buffer.from(hkdfSync('sha256', secret, '', '@sess signed cookie', 32))
  for (let length = 300; length >= 0; length--) {
    const value = codec.encode('x'.repeat(length), 'sid', 0)
    const expected = createHmac('sha256', key).update(`3:sid${value.slice(0, -44)}`)
    expect(value.slice(-43)).toBe(expected.digest('base64url'))
  }
})

test('any input gives a cookie-safe value that opens under its own name alone', () => {
  const text = fc.string({ unit: 'binary' })
  const property = fc.property(
    text,
    text,
    text,
    fc.maxSafeNat(),
    (text, name, other, expiresAt) => {
      const value = codec.encode(text, name, expiresAt)
      expect(value).toMatch(/^s1\.[\w-]+\.[\w-]{43}$/)
      expect(codec.decode(value, name)).toEqual({ text, expiresAt, stale: false })
      if (other !== name) expect(codec.decode(value, other)).toBeUndefined()
    },
  )
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('no edit of a value opens, under any secret of a list', () => {
  const rotated = signedCodec({ secret: [secret.toUpperCase(), secret] })
  const edit = [fc.nat(), fc.nat(3), fc.string({ maxLength: 3 })]
  const property = fc.property(fc.string(), ...edit, (text, position, cut, inserted) => {
    const value = codec.encode(text, 'sid', 1.8e12)
    const at = position % (value.length + 1)
    const edited = value.slice(0, at) + inserted + value.slice(at + cut)
    const expected = edited === value ? { text, expiresAt: 1.8e12, stale: true } : undefined
    expect(rotated.decode(edited, 'sid')).toEqual(expected)
  })
  fc.assert(property, { seed: 2, numRuns: 500 })
})

test('refuses wrong and unknown options', () => {
  expect(() => signedCodec({ secret: 'short' })).toThrow('needs 32 or more')
  expect(() => signedCodec({ secrets: [secret] })).toThrow('Did you mean "secret"?')
})
