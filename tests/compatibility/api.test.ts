import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT } from '../support/packages.ts'
import { breaks } from './api-breaks.ts'
import { factsOf, readListings } from './api-facts.ts'
import { RELEASES } from './releases.ts'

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
