import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expressSessions, MemoryStore } from '@sess/express-session'
import { sessionHandle, takeFlash, verifyCsrf } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { lacks } from '../support/programs.ts'
import { startRedis } from '../support/redis.ts'
import { RELEASES } from './releases.ts'
import { app, DEVICE, END, everyType, HOUR, LONG_TEXT, SECRET, START, user } from './scene.ts'
import { STORES } from './stores.ts'

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: END })
  return () => vi.useRealTimers()
})

/** Reads a session that has everything in it, changes it, and reads it again. */
async function expectWhole(options, { cookie, token, handle }) {
  const { visit, read } = app(options)
  const data = { ...everyType(), userId: 'ada' }
  const next = await visit(cookie, (session) => {
    expect(takeFlash(session)).toEqual({ info: ['Saved.', 'Sent.'], error: ['Too late.'] })
    expect({ ...session }).toStrictEqual(data)
    expect(verifyCsrf(session, token)).toBe(true)
    expect(sessionHandle(session)).toBe(handle)
    expect(Math.round(session.cookie.maxAge / HOUR)).toBe(90 * 24)
    session.added = 1
  })
  expect(await read(next.cookie || cookie)).toStrictEqual({ ...data, added: 1 })
}

describe.each(RELEASES)('what %s wrote', (release) => {
  const fixture = (name) =>
    JSON.parse(readFileSync(join(import.meta.dirname, release, `${name}.json`), 'utf8'))

  describe('in cookies alone', () => {
    const cookies = fixture('cookie-only')

    test('opens whole', () => expectWhole({ user }, cookies.full))

    test('opens under a secret that is no longer the first', () =>
      expectWhole({ user, secret: [`newer than ${SECRET}`, SECRET] }, cookies.full))

    test('opens under its secure name', async () => {
      expect(await app({}).read(cookies.secure, true)).toEqual({ secure: true })
    })

    test('opens from two chunks and from three', async () => {
      const { read } = app({ cookie: { chunks: 3 } })
      expect([cookies.inTwo, cookies.inThree].map((header) => header.split('; ').length)).toEqual([
        2, 3,
      ])
      expect(await read(cookies.inTwo)).toEqual({ text: LONG_TEXT.slice(0, 4000) })
      expect(await read(cookies.inThree)).toEqual({ text: LONG_TEXT })
    })

    test('still expires', async () => {
      vi.setSystemTime(END + 24 * HOUR)
      expect(await app({}).read(cookies.secure, true)).toEqual({})
    })
  })

  for (const [name, kind] of Object.entries(STORES)) {
    describe.skipIf(name === 'redis' && lacks('redis'))(`in the ${name} store`, () => {
      const { cookies, contents } = fixture(name)
      const place = {}
      let store: ReturnType<typeof kind.open>

      beforeAll(async () => {
        const redis = name === 'redis' ? await startRedis() : undefined
        place.url = redis?.url
        return () => redis?.stop()
      })

      beforeEach(async () => {
        place.dir = mkdtempSync(join(tmpdir(), 'sess-compatibility-'))
        await kind.restore(place, contents)
        store = kind.open(place)
        return async () => {
          await store.close()
          rmSync(place.dir, { recursive: true })
        }
      })

      test('opens whole', () => expectWhole({ store, user }, cookies.full))

      test('opens whole when it was encrypted', () =>
        expectWhole({ store, encrypt: 'required' }, cookies.encrypted))

      test('opens under a secret that is no longer the first', () =>
        expectWhole(
          { store, encrypt: true, secret: [`newer than ${SECRET}`, SECRET] },
          cookies.encrypted,
        ))

      test('opens under its secure name', async () => {
        expect(await app({ store }).read(cookies.secure, true)).toEqual({ secure: true })
      })

      test('keeps its last revision, until the deadline that a touch gave it', async () => {
        const { read } = app({ store, user })
        vi.setSystemTime(START + 25 * HOUR)
        expect(await read(cookies.revised)).toEqual({ userId: 'ada', count: 3 })
        vi.setSystemTime(END + 24 * HOUR)
        expect(await read(cookies.secure, true)).toEqual({})
      })

      test('is listed under its user, and ends with them', async () => {
        const { manager, read } = app({ store, user })
        expect(await manager.listByUser('ada')).toMatchObject([
          { ...DEVICE, handle: cookies.full.handle },
          { ...DEVICE, createdAt: new Date(START) },
        ])
        await manager.revokeUser('ada', { except: cookies.full.handle })
        expect(await read(cookies.revised)).toEqual({})
        expect(await read(cookies.full.cookie)).toMatchObject({ userId: 'ada' })
      })

      test('stays ended after a logout', async () => {
        expect(await app({ store, user }).read(cookies.destroyed)).toEqual({})
      })

      test('has a tombstone, which keeps a late request from undoing a new ID', async () => {
        const { visit, read, events } = app({ store })
        const late = await visit(cookies.regenerated.before, (session) =>
          session.set('step', 'late'),
        )
        expect([late.cookie, events]).toEqual(['', ['dropped-write']])
        expect(await read(cookies.regenerated.after)).toEqual({ step: 'before' })
      })

      test.each([
        [
          'moved',
          'native',
          () => ({ secret: SECRET, store: memoryStore(), cookie: { name: 'old' } }),
        ],
        [
          'movedFromExpressSession',
          'express-session',
          () => expressSessions({ secret: SECRET, store: new MemoryStore() }),
        ],
      ])(
        'has a marker that leads from the old cookie to the session %s',
        async (key, from, old) => {
          const { read, write } = app({ store, upgradeFrom: old() })
          await write(cookies[key].after, { added: 1 })
          expect(await read(cookies[key].before)).toEqual({ from, added: 1 })
        },
      )

      test('has a marker that keeps a moved session ended, although the old store has it again', async () => {
        const old = { secret: SECRET, store: memoryStore(), cookie: { name: 'old' } }
        const id = cookies.moved.loggedOutId
        await app({ ...old, ids: { generate: () => id } }).write('', { from: 'a backup' })
        expect(await app(old).read(cookies.moved.loggedOut)).toEqual({ from: 'a backup' })
        expect(await app({ store, upgradeFrom: old }).read(cookies.moved.loggedOut)).toEqual({})
      })

      test.each(Object.keys(cookies.revoked.ended))(
        'has a mark that ends the cookie %s',
        async (key) => {
          const cookie = cookies.revoked.ended[key]
          expect(await app({ revocations: memoryStore(), user }).read(cookie)).not.toEqual({})
          expect(await app({ revocations: store, user }).read(cookie)).toEqual({})
        },
      )

      test('has marks that spare an exception and a later login, until they are revoked anew', async () => {
        const { read, manager } = app({ revocations: store, user })
        const readLive = () =>
          Promise.all(Object.values(cookies.revoked.live).map((cookie) => read(cookie)))
        expect(await readLive()).toEqual([{ userId: 'cy' }, { userId: 'cy' }])
        await manager.revokeUser('cy')
        expect(await readLive()).toEqual([{}, {}])
      })
    })
  }
})
