import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT } from '../support/packages.ts'
import { factsOf, readListings } from './api-facts.ts'
import { RELEASES } from './releases.ts'

/** A member of a type whose values users write themselves. */
const USERS_MEMBER =
  /^(\S+ type (?:\w*Options|Store|StoreIndex|StoredRecord|Codec|Serializer|IdGenerator|Layout|RequestFacts|SessionView))\.\w+ is required$/

function breaks(before: Set<string>, now: Set<string>) {
  const isLoosened = (fact) => fact.endsWith(' is required') && /Options\b|\(\d\)/.test(fact)
  const isWidened = (fact) =>
    ['unknown', 'any'].some((top) => now.has(fact.replace(/: .*/, `: ${top}`)))
  const lost = [...before.difference(now)].filter(
    (fact) => !isLoosened(fact) && !(isWidened(fact) && /\(\d\)/.test(fact)),
  )
  const demanded = [...now.difference(before)].filter((fact) =>
    before.has(USERS_MEMBER.exec(fact)?.[1]),
  )
  return [...lost.map((fact) => `lost: ${fact}`), ...demanded.map((fact) => `new: ${fact}`)]
}

describe.each(RELEASES)('the API of %s', (release) => {
  const listings = readListings(join(import.meta.dirname, release, 'api'))
  let released: Set<string>

  beforeAll(() => {
    released = factsOf(listings)
  })

  test('is all still in api/', () => {
    expect(breaks(released, factsOf(readListings(join(ROOT, 'api'))))).toEqual([])
  })

  test('would be missed, in each way that it could shrink', () => {
    const core = listings.core
      .replace('    parseDuration,\n', '')
      .replace('    readonly SESS_ENDED: 401;\n', '')
      .replace('    maxSize?: number | undefined;\n', '')
      .replace('chunks?: 1 | 2 | 3', 'chunks?: 1 | 2')
      .replace('takeFlash(session: object): ', 'takeFlash(session: object, all: true): ')
      .replace('interface Store {', 'interface Store {\nclear(): void;')
    expect(breaks(released, factsOf({ ...listings, core }))).toEqual(
      expect.arrayContaining([
        'lost: core value parseDuration',
        'lost: core type SessionErrorCode: "SESS_ENDED"',
        'lost: express value createSessions(0).maxSize',
        'lost: koa type CookieOptions.chunks: 3',
        'lost: core value takeFlash takes 1 arguments',
        'new: core type Store.clear is required',
      ]),
    )
  })
})
