import { deepStrictEqual } from 'node:assert'
import { runInNewContext } from 'node:vm'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { nativeSerializer } from './serializer.ts'

const stringify = (data, maxSize = 2 ** 20) =>
  nativeSerializer.stringify({ data, meta: {} }, { maxSize })
// Through UTF-8, as every store and cookie carries it.
const roundTrip = (data) => nativeSerializer.parse(String(Buffer.from(stringify(data)))).data
const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 1)

const key = fc.oneof(fc.constantFrom('$', '__proto__', 'constructor', 'toJSON', ''), fc.string())
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, false, '\ud800', '\0', 'Date'),
    fc.double(),
    fc.bigInt(),
    fc.string({ unit: 'binary' }),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array(),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
  ),
}))

test('what went in comes out, and is spelled the same the next time', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(key, value)).map(Object.fromEntries), (data) => {
      const back = roundTrip(data)
      deepStrictEqual(back, data)
      expect(stringify(back)).toBe(stringify(data))
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test('toJSON is honoured, and other instances become plain objects', () => {
  class Point {
    x = 1
    at = new Date(0)
  }
  expect(roundTrip({ url: new URL('http://a.test/'), point: new Point() })).toStrictEqual({
    url: 'http://a.test/',
    point: { x: 1, at: new Date(0) },
  })
})

test('values from another realm keep their kind', () => {
  const data = runInNewContext('({ a: [new Date(0), new Map([[1, 2]]), new Set([1])] })')
  expect(roundTrip(data)).toStrictEqual({ a: [new Date(0), new Map([[1, 2]]), new Set([1])] })
})

test('undefined is absent from an object and stays in a list', () => {
  expect(roundTrip({ a: undefined, b: [undefined] })).toStrictEqual({ b: [undefined] })
})

test.each([
  ['named keys', Object.assign([1, 2], { total: 3, $: new Date(0) })],
  ['named keys alone', Object.assign([], { tea: 1 })],
  ['a far index', Object.assign([], { 4000000000: 'tea' })],
  ['a huge length', Object.assign([1], { length: 2 ** 32 - 1 })],
])('a list with %s comes back whole, at the cost of its entries', (_, list) => {
  const back = roundTrip({ list }).list
  expect([Array.isArray(back), back.length, { ...back }]).toEqual([true, list.length, { ...list }])
  expect(stringify({ list }).length).toBeLessThan(150)
})

test('a list with a few holes is stored as a plain list', () => {
  expect(roundTrip({ list: Object.assign([], { 2: 1 }) })).toStrictEqual({
    list: [undefined, undefined, 1],
  })
})

test('an error names the path', () => {
  const cycle = { list: [] }
  cycle.list.push(cycle)
  expect(() => stringify({ a: { 'b c': [() => {}] } })).toThrow('session.a["b c"][0] is a function')
  expect(() => stringify({ a: new Map([['k', Symbol()]]) })).toThrow('session.a.k is a symbol')
  expect(() => stringify({ cycle })).toThrow('session.cycle.list[0] refers back')
})

test('64 levels are allowed and 65 are not', () => {
  expect(roundTrip({ a: nested(64) })).toEqual({ a: nested(64) })
  expect(() => stringify({ a: nested(65) })).toThrow('more than 64 levels')
})

test('shared objects that multiply are refused before they are spelled out', () => {
  const bomb = Array.from({ length: 60 }).reduce((inner) => [inner, inner], 'x')
  expect(() => stringify({ bomb })).toThrow('larger than maxSize')
})

test.each([
  '',
  'null',
  '[]',
  '[1,{},1]',
  '[1,{},{"a":{"$":["Nope",1]}},1]',
  '{"cookie":{}}',
  '[1,{},[]]',
  '[1,[],{}]',
  '[1,{},{"$":["Date",1]},1]',
  '[1,{"createdAt":{}},{}]',
  '[1,{"rotatedAt":"x"},{}]',
  '[1,{"idleTimeout":{"toString":1,"valueOf":1}},{}]',
  '[1,{"absoluteTimeout":[]},{}]',
])('%j is unreadable', (text) => expect(() => nativeSerializer.parse(text)).toThrow('is damaged'))

test('a later format is named as such', () => {
  expect(() => nativeSerializer.parse('[2,{},{}]')).toThrow('a later release')
})
