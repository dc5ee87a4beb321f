import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { errorOf, ID } from '../test/helpers.ts'
import { railsSerializer } from './serializer.ts'

const { parse } = railsSerializer
const stringify = (data, previous?) =>
  railsSerializer.stringify({ data, meta: {} }, { previous, maxSize: 1024 * 1024 })
const nested = (levels) => `{"a":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`

function edit(text, change) {
  const { data } = parse(text)
  change(data)
  return stringify(data, text)
}

describe('reading', () => {
  test('session_id is the ID and not data', () => {
    expect(parse(`{"a":1,"session_id":"${ID}"}`)).toEqual({ data: { a: 1 }, meta: { id: ID } })
  })

  test.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740992', 9007199254740992n],
    ['-9007199254740993', -9007199254740993n],
    ['[ 123456789012345678901234567890 ]', [123456789012345678901234567890n]],
    ['1.0e+20', 1e20],
    ['-0', 0],
    ['-0.0', -0],
    ['":9007199254740993"', ':9007199254740993'],
    ['1.0,"a":9007199254740993', 9007199254740993n],
  ])('%s', (json, value) => {
    expect(parse(`{"a":${json}}`).data.a).toEqual(value)
  })

  test('"__proto__" is a key like any other', () => {
    const text = '{"__proto__":{"admin":true,"__proto__":9007199254740993}}'
    const { data } = parse(text)
    expect(data.admin).toBeUndefined()
    expect(stringify(data, text)).toBe(text)
  })

  test.each([
    ['Marshal', '\x04\x08{\x00', /Marshal.*cookies_serializer = :hybrid/],
    ['MessagePack', Buffer.from([0xcc, 0x80, 0x81]).toString(), /MessagePack.*= :json/],
    ['broken JSON', '{"password":"hunter2"', /not JSON/],
    ['an array', '[]', /not a JSON object/],
    ['null', 'null', /not a JSON object/],
    ['a numeric ID', '{"session_id":1}', /session_id/],
    ['a float out of range', '{"a":1e999}', /out of range/],
    ['half a surrogate pair', '{"a":"\\ud800"}', /Unicode/],
    ['half a surrogate pair in a key', '{"\\udc00":1}', /Unicode/],
    ['101 levels', nested(101), /100 levels/],
    ['16,000 levels', nested(16_000), /100 levels/],
    ['a million digits', `{"a":${'9'.repeat(1e6)}}`, /longer than 32768/],
  ])('refuses %s', (_, text, message) => {
    const error = errorOf(() => parse(text))
    expect(error.code).toBe('SESS_UNREADABLE')
    expect(error.message).toMatch(message)
    expect(error.cause).toBeUndefined()
  })
})

describe('writing', () => {
  test('what Node did not change keeps its spelling and its order', () => {
    const text = '{"id":18446744073709551615,"cart":{"9":1.0,"2":2.50,"x":1.0e+20},"n":1}'
    const changed = edit(text, (data) => {
      data.n++
      data.cart[5] = 3
    })
    expect(changed).toBe(
      '{"id":18446744073709551615,"cart":{"9":1.0,"2":2.50,"x":1.0e+20,"5":3},"n":2}',
    )
  })

  test('an integer key keeps its place when it was escaped', () => {
    expect(edit('{"a":1,"\\u0031":2}', () => {})).toBe('{"a":1,"1":2}')
  })

  test('a large integer stays exact when it moves', () => {
    const changed = edit('{"a":[9007199254740993,9007199254740992]}', (data) => data.a.reverse())
    expect(changed).toBe('{"a":[9007199254740992,9007199254740993]}')
  })

  test.each([
    ['<a>&\u2028\u2029', '"\\u003ca\\u003e\\u0026\\u2028\\u2029"'],
    [2 ** 53, '9.007199254740992e+15'],
    [-0, '-0.0'],
    [new Date(0), '"1970-01-01T00:00:00.000Z"'],
    [new URL('http://localhost/'), '"http://localhost/"'],
    [[undefined, { gone: undefined }], '[null,{}]'],
  ])('%o', (value, json) => {
    expect(stringify({ a: value })).toBe(`{"a":${json}}`)
  })

  const cycle = { self: {} }
  cycle.self = cycle

  test.each([
    ['a Map', new Map()],
    ['a Map', { toJSON: () => new Map([[1, 2]]) }],
    ['a Set', new Set()],
    ['binary', Buffer.alloc(1)],
    ['a promise', Promise.resolve()],
    ['invalid Date', new Date(Number.NaN)],
    ['NaN', Number.NaN],
    ['Infinity', Infinity],
    ['a function', () => {}],
    ['a symbol', Symbol()],
    ['surrogate', '\ud800'],
    ['contains itself', cycle],
  ])('refuses %s and names the path', (problem, value) => {
    const error = errorOf(() => stringify({ cart: [{ 'the item': value }] }))
    expect(error.code).toBe('SESS_UNSERIALIZABLE')
    expect(error.message).toContain('session.cart[0]["the item"]')
    expect(error.message).toContain(problem)
  })

  test.each([
    ['theme', 'session.prefs.theme'],
    ['-1', 'session.prefs["-1"]'],
    ['01', 'session.prefs["01"]'],
    ['4294967295', 'session.prefs["4294967295"]'],
  ])('refuses the key %s on an array', (key, path) => {
    const error = errorOf(() => stringify({ prefs: Object.assign([1, 2], { [key]: 'dark' }) }))
    expect(error.code).toBe('SESS_UNSERIALIZABLE')
    expect(error.message).toContain(`${path}, which is a named key on an array`)
  })

  test('a hole in an array is null, and a named key that is undefined is absent', () => {
    const cart = Object.assign([], { 2: 'tea', gone: undefined })
    expect(stringify({ cart })).toBe(stringify({ cart: [null, null, 'tea'] }))
  })

  test('a toJSON key cannot replace the session', () => {
    expect(errorOf(() => stringify({ toJSON: () => 1 })).message).toContain('session.toJSON')
  })

  test('session_id cannot be set as data', () => {
    expect(errorOf(() => stringify({ session_id: 'mine' })).code).toBe('SESS_RESERVED_KEY')
  })

  test('100 levels are the most, as for Ruby', () => {
    expect(edit(nested(100), () => {})).toBe(nested(100))
    expect(errorOf(() => stringify(JSON.parse(nested(101)))).code).toBe('SESS_TOO_LARGE')
  })

  test('it stops at the limit, however much would follow', () => {
    let doubling = []
    for (let level = 0; level < 90; level++) doubling = [doubling, doubling]
    for (const big of [doubling, new Array(2 ** 32 - 1), 'x'.repeat(1e7)]) {
      const error = errorOf(() => stringify({ big }))
      expect(error.code).toBe('SESS_TOO_LARGE')
      expect(error.message).toContain('session.big')
    }
  })
})

describe('properties', () => {
  const text = fc.string({ unit: 'binary', maxLength: 6 })
  const key = fc.oneof(text, fc.nat(20).map(String), fc.constantFrom('__proto__', 'toJSON', '$'))
  const { members } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, false),
      text,
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.maxSafeInteger(),
      fc.bigInt().filter((n) => !Number.isSafeInteger(Number(n))),
      fc.array(tie('value'), { maxLength: 4 }),
      tie('members'),
    ),
    members: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  }))

  test('what went in comes out, whatever it replaces', () => {
    fc.assert(
      fc.property(members, members, (data, earlier) => {
        expect(parse(stringify(data, stringify(earlier))).data).toEqual(data)
      }),
      { seed: 1, numRuns: 500 },
    )
  })

  test('an unchanged session gives the same text', () => {
    fc.assert(
      fc.property(members, (data) => {
        const written = stringify(data)
        expect(edit(written, () => {})).toBe(written)
      }),
      { seed: 2, numRuns: 500 },
    )
  })
})
