import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Imprint } from './imprint.ts'

const imprintOf = (data) => new Imprint(data, JSON.stringify(data))

const objectsIn = (value) =>
  typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(objectsIn)] : []

test('it matches untouched data, and never data that were changed anywhere', () => {
  const change = fc.tuple(fc.nat(), fc.nat(), fc.option(fc.jsonValue({ maxDepth: 1 })))
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue()), change, (given, [at, nth, value]) => {
      const data = JSON.parse(JSON.stringify(given))
      const imprint = imprintOf(data)
      expect(imprint.matches({ ...data })).toBe(true)

      const objects = objectsIn(data)
      const object = objects[at % objects.length]
      const keys = Object.keys(object)
      const key = keys[nth % (keys.length + 1)] ?? keys.length
      if (value === null) delete object[key]
      else object[key] = value
      if (JSON.stringify(data) !== imprint.text) expect(imprint.matches(data)).toBe(false)
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test.each([[new Date(0)], [new Map()], [Buffer.alloc(1)], [{ toJSON: () => 1 }]])(
  'it does not vouch for %o',
  (value) => {
    const data = { list: [value] }
    expect(imprintOf(data).matches(data)).toBe(false)
  },
)

test('it gives up on cycles and on shared objects that multiply', () => {
  const cycle = {}
  cycle.self = cycle
  const bomb = Array.from({ length: 60 }).reduce((inner) => [inner, inner], 'x')
  for (const data of [cycle, { bomb }])
    expect(new Imprint(data, 'x'.repeat(1000)).matches(data)).toBe(false)
})
