import { describe, expect, test } from 'vitest'
import { format, sessionError } from '../../test/format.ts'

const { read, write, edit } = format()
const refused = (words) => sessionError('SESS_UNSERIALIZABLE', words)

describe('new values', () => {
  test.each([
    [-0, 'd:-0;'],
    [0.1 + 0.2, 'd:0.30000000000000004;'],
    [2 ** 53, 'd:9007199254740992;'],
    [1e17, 'd:1.0E+17;'],
    [1.5e-7, 'd:1.5E-7;'],
    [-(2n ** 63n), 'i:-9223372036854775808;'],
    ['é🍪', 's:6:"\xc3\xa9\xf0\x9f\x8d\xaa";'],
    [Buffer.from([0, 255]), 's:2:"\0\xff";'],
    [new Date(0), 's:24:"1970-01-01T00:00:00.000Z";'],
    [new Set(['a']), 'a:1:{i:0;s:1:"a";}'],
    [new Map([[7, true]]), 'a:1:{i:7;b:1;}'],
    [{ 5: 1, '05': 2, gone: undefined }, 'a:2:{i:5;i:1;s:2:"05";i:2;}'],
    [[undefined], 'a:1:{i:0;N;}'],
    [{}, 'a:0:{}'],
  ])('%o is %j', (value, text) => {
    expect(write({ v: value })).toBe(`v|${text}`)
  })

  test("PHP's empty array can be used as a dictionary", () => {
    expect(edit('cart|a:0:{}', ({ cart }) => (cart.tea = 2))).toBe('cart|a:1:{s:3:"tea";i:2;}')
  })

  test('an array is written by its entries, and its holes are never visited', () => {
    const visited = new Set()
    const note = (trap) => (target, key) => {
      if (/^\d+$/.test(String(key))) expect(visited.add(key).size).toBe(1)
      return Reflect[trap](target, key)
    }
    const traps = ['get', 'has', 'getOwnPropertyDescriptor'].map((trap) => [trap, note(trap)])
    const cart = new Proxy(Object.assign([], { 4000000000: 1 }), Object.fromEntries(traps))
    const text = write({ cart }, 'cart|a:0:{}')
    expect(text).toBe('cart|a:1:{i:4000000000;i:1;}')
    expect(read(text)).toEqual({ cart: { 4000000000: 1 } })
  })
})

describe('what was not changed', () => {
  test('whole floats stay floats beside a change, and when a list moves them', () => {
    const text = 'a|d:1;b|a:2:{i:0;s:1:"x";i:1;d:2;}'
    expect(edit(text, ({ b }) => b.shift())).toBe('a|d:1;b|a:1:{i:0;d:2;}')
  })

  test.each([
    ['a reference', 'a|d:1;b|a:2:{i:0;d:1;i:1;R:1;}'],
    ['negative zero', 'b|a:2:{i:0;d:0;i:1;d:-0;}'],
  ])('a whole float in a list is not taken for %s of equal value', (_, text) => {
    expect(write(read(text), text)).toBe(text)
  })

  test("integer keys keep PHP's order", () => {
    const text = 'v|a:3:{i:9;N;s:1:"k";N;i:2;N;}'
    expect(edit(text, ({ v }) => (v[1] = null))).toBe('v|a:4:{i:9;N;s:1:"k";N;i:2;N;i:1;N;}')
  })

  test('an object keeps its class when it moves, and when it is cloned in place', () => {
    const user = 'O:4:"User":1:{s:5:"\0*\0id";i:7;}'
    expect(write({ list: [read(`v|${user}`).v] })).toBe(`list|a:1:{i:0;${user}}`)
    expect(write(structuredClone(read(`v|${user}`)), `v|${user}`)).toBe(`v|${user}`)
  })

  test('a stdClass stays one when it is changed or spread', () => {
    const text = 'v|O:8:"stdClass":0:{}'
    const changed = 'v|O:8:"stdClass":1:{s:1:"n";i:1;}'
    expect(edit(text, ({ v }) => (v.n = 1))).toBe(changed)
    expect(edit(text, (data) => (data.v = { ...data.v, n: 1 }))).toBe(changed)
  })
})

describe('references', () => {
  const text = 'pad|a:1:{i:0;N;}a|O:1:"A":0:{}b|r:3;x|i:1;y|R:5;'

  test('are renumbered when an earlier key changes', () => {
    expect(edit(text, ({ pad }) => pad.pop())).toBe('pad|a:0:{}a|O:1:"A":0:{}b|r:2;x|i:1;y|R:4;')
  })

  test('take the place of a target that was deleted', () => {
    const { b, y } = read(text)
    expect(write({ b, y }, text)).toBe('b|O:1:"A":0:{}y|i:1;')
  })

  test('part when one name gets another value', () => {
    expect(edit('x|i:1;y|R:1;', (data) => (data.x = 2))).toBe('x|i:2;y|i:1;')
  })

  test('stay joined when a third name parts from them', () => {
    expect(edit('x|i:1;y|R:1;z|R:1;', (data) => (data.x = 2))).toBe('x|i:2;y|i:1;z|R:2;')
  })

  test('lead to the right slots when a cycle of arrays moves', () => {
    const cycle = 'v|a:2:{i:0;R:1;i:1;R:1;}'
    expect(write({ moved: read(cycle).v }, cycle)).toBe(
      'moved|a:2:{i:0;a:2:{i:0;R:2;i:1;R:2;}i:1;R:2;}',
    )
  })

  test('are not made between an array and its copy', () => {
    const { v } = read('v|O:1:"A":1:{s:1:"l";a:1:{i:0;r:1;}}')
    expect(write({ copy: v.l })).toBe('copy|a:1:{i:0;O:1:"A":1:{s:1:"l";a:1:{i:0;r:2;}}}')
  })

  test('are renumbered inside a Serializable payload, whose length follows', () => {
    const before = 'a|O:1:"A":0:{}b|C:1:"B":4:{r:1;}'
    const after = write({ pad: Array(9).fill(null), ...read(before) }, before)
    expect(after).toContain('a|O:1:"A":0:{}b|C:1:"B":5:{r:11;}')
  })
})

describe('what cannot be written', () => {
  const cycle = { list: [] }
  cycle.list.push(cycle)

  test.each([
    [{ v: { run() {} } }, 'session.v.run for PHP: it is a function'],
    [{ v: [Symbol()] }, 'session.v[0] for PHP: it is a symbol'],
    [{ v: cycle }, 'session.v.list[0] for PHP: it contains itself'],
    [{ v: 2n ** 63n }, 'over 64 bits'],
    [{ v: '\ud83c' }, 'half of a surrogate pair'],
    [{ '\ud83c': 1 }, 'half of a surrogate pair'],
    [{ v: new Map([[{}, 1]]) }, 'neither a string nor an integer'],
    [{ v: new Map().set(1, 1).set('1', 2) }, 'both as a string and as an integer'],
    [{ 'a|b': 1 }, 'session["a|b"] for PHP: it has a "|" in its key'],
    [{ 5: 1 }, 'an integer as its key'],
    [{ '$sess:replaced:1:': 1 }, 'the mark of a replaced one'],
  ])('%o', (data, words) => {
    expect(() => write(data)).toThrow(refused(words))
  })

  test('a key of 128 bytes under php_binary', () => {
    expect(() => format('php_binary').write({ ['é'.repeat(64)]: 1 })).toThrow(refused('127 bytes'))
  })

  test.each([
    ['a property', ({ user }) => (user.id = 'seven')],
    ['a new property', ({ user }) => (user.extra = 1)],
    ['a deleted property', ({ user }) => delete user.id],
    ['an array inside', ({ user }) => user.roles.push('admin')],
    ['an enum case', ({ suit }) => (suit.name = 'Cups')],
  ])('a change to an object of a PHP class: %s', (_, change) => {
    const text = 'user|O:4:"User":2:{s:2:"id";i:7;s:5:"roles";a:0:{}}suit|E:11:"Suit:Hearts";'
    expect(() => edit(text, change)).toThrow(refused('changes an object of class'))
  })

  test('a change to an array of such an object, when the array is reached first', () => {
    const { v } = read('v|O:1:"A":1:{s:1:"l";a:0:{}}')
    v.l.push(v)
    expect(() => write({ first: v.l })).toThrow(refused('changes an object of class A'))
  })

  test('a reference past a payload whose slots cannot be counted', () => {
    const text = 'a|C:1:"A":8:{i:1;i:2;}b|O:1:"B":0:{}'
    expect(() => edit(text, (data) => (data.c = data.b))).toThrow(refused('__serialize()'))
  })

  test('too many levels', () => {
    let v = []
    for (let level = 0; level < 100_000; level++) v = [v]
    expect(() => write({ v })).toThrow(sessionError('SESS_TOO_LARGE', '64 levels'))
  })

  test('too many bytes, without unfolding what is left', () => {
    let v = ['x'.repeat(1000)]
    for (let level = 0; level < 60; level++) v = [v, v]
    expect(() => write({ v })).toThrow(sessionError('SESS_TOO_LARGE', '"maxSize"'))
  })
})
