import { expect, test } from 'vitest'
import { sha256 } from '../options/ids.ts'
import { FrequentCookies } from './frequent-cookies.ts'

const genuine = (n, padding = '') => `genuine.${padding}${sha256(String(n))}`

function counting() {
  let count = 0
  const cookies = new FrequentCookies((value) => {
    count++
    return value.startsWith('genuine.') ? { text: value } : undefined
  })
  /** How many of `values` had to be verified. */
  function verified(values) {
    count = 0
    for (const value of values) expect(cookies.verify(value).text).toBe(value)
    return count
  }
  return { cookies, verified }
}

const visitors = (count, padding) => Array.from({ length: count }, (_, n) => genuine(n, padding))

test('a value that comes often is verified twice', () => {
  const { verified } = counting()
  const few = visitors(1000)
  expect([verified(few), verified(few), verified(few)]).toEqual([1000, 1000, 0])
})

test('values that come seldom are not kept, and do not push out a frequent one', () => {
  const { verified } = counting()
  const [frequent, ...many] = visitors(6001)
  verified([frequent, frequent])
  expect([verified(many), verified(many), verified(many)]).toEqual([6000, 6000, 6000])
  expect(verified([frequent])).toBe(0)
})

test('no more than 3 MB are kept', () => {
  const { verified } = counting()
  const large = visitors(1000, 'x'.repeat(4000))
  verified(large.flatMap((value) => [value, value]))
  const kept = large.length - verified(large.toReversed())
  expect(kept).toBeGreaterThan(0)
  expect(kept * 2 * 4000).toBeLessThan(3_000_000)
})

test('a forgery that ends like a kept value neither opens nor takes its place', () => {
  const { cookies, verified } = counting()
  const value = genuine(1)
  verified([value, value])
  for (const forged of [`G${value.slice(1)}`, value.slice(1), `x${value}`]) {
    expect([cookies.verify(forged), cookies.verify(forged)]).toEqual([undefined, undefined])
  }
  expect(verified([value])).toBe(0)
})

test('two genuine values that end alike stay apart', () => {
  const { cookies } = counting()
  const values = ['a', 'a', 'a', 'b', 'b', 'a'].map((start) => genuine(1, start))
  expect(values.map((value) => cookies.verify(value).text)).toEqual(values)
})
