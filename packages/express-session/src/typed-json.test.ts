import { session as native } from '@sess/express'
import { memoryStore } from '@sess/store-memory'
import { ObjectId } from 'bson'
import expressSession from 'express-session'
import { describe, expect, test, vi } from 'vitest'
import { secret } from '../../../tests/support/http.ts'
import { bodyOf, call, dataOf, quiet, start } from '../test/apps.ts'
import session, { expressSessions } from './index.ts'
import { parse, stringify } from './typed-json.ts'

const values = () => ({
  date: new Date(5),
  nested: [{ dates: new Map([['first', new Set([new Date(6)])]]) }],
  buffer: Buffer.from([0, 255]),
  bytes: new Uint8Array([1, 2]),
  userId: new ObjectId('0123456789abcdef01234567'),
})

/** Keeps the objects that it is given, as a document database keeps their types. */
function documentStore() {
  const documents = new Map()
  return Object.assign(new expressSession.Store(), {
    get: (id, done) => done(null, documents.has(id) ? { ...documents.get(id) } : null),
    set: (id, data, done) => done(null, documents.set(id, { ...data, cookie: data.cookie.data })),
    destroy: (id, done) => done(null, documents.delete(id)),
  })
}

async function serve(middleware) {
  const seen = {}
  const app = await start(middleware, {
    '/fill': (req) => void Object.assign(req.session, values()),
    '/look': (req) => void Object.assign(seen, req.session),
    '/move': (req) => req.session.date.setTime(7),
  })
  return { ...app, seen }
}

describe('a store that keeps types', () => {
  test.each([
    ['express-session', 'the drop-in', expressSession, session],
    ['the drop-in', 'express-session', session, expressSession],
    ['the drop-in', 'the drop-in', session, session],
  ])('gives what %s wrote to %s', async (_from, _to, writer, reader) => {
    const options = { ...quiet, store: documentStore() }
    const { browser } = await serve(writer(options))
    const { url, seen } = await serve(reader(options))
    await browser.get('/fill')
    await browser.copy(url).get('/move')
    await browser.copy(url).get('/look')
    const { cookie: _, ...data } = seen
    expect(data).toStrictEqual({ ...values(), date: new Date(7) })
  })

  test('passes its dates on to the native format', async () => {
    const old = { secret: quiet.secret, store: documentStore() }
    const { browser } = await serve(expressSession({ ...quiet, ...old }))
    const upgradeFrom = expressSessions(old)
    const { url, seen } = await serve(native({ secret, store: memoryStore(), upgradeFrom }))
    await browser.get('/fill')
    await browser.copy(url).get('/look')
    expect(seen.date).toEqual(new Date(5))
  })
})

test('a store of JSON gets what express-session gives it', async () => {
  const recordFrom = async (library) => {
    const store = new library.MemoryStore()
    const { browser } = await serve(library({ ...quiet, store }))
    return store.sessions[(await bodyOf(browser, '/fill')).id]
  }
  expect(await recordFrom(session)).toBe(await recordFrom(expressSession))
})

test('on a store of JSON, a saved date stays a date for the rest of its request', async () => {
  const onEvent = vi.fn()
  const { browser } = await start(session({ ...quiet, onEvent }), {
    '/twice': async ({ session }) => {
      await call(Object.assign(session, { date: new Date(5) }), 'save')
      await call(Object.assign(session, { a: 1 }), 'save')
      return session.date.getTime()
    },
  })
  expect((await bodyOf(browser, '/twice')).result).toBe(5)
  expect(onEvent).not.toHaveBeenCalledWith(expect.objectContaining({ type: 'conflict' }))
  expect(await dataOf(browser)).toEqual({ date: new Date(5).toJSON(), a: 1 })
})

test('on a store of JSON, assigning the same dates again is no change', async () => {
  const store = new session.MemoryStore()
  const { browser } = await serve(session({ ...quiet, store, cookie: { maxAge: 600_000 } }))
  await browser.get('/fill')
  const set = vi.spyOn(store, 'set')
  expect((await browser.get('/fill')).cookies).toEqual([])
  expect(set).not.toHaveBeenCalled()
})

test('types are found behind toJSON and at any depth, and a cycle is an error', () => {
  const date = new Date(5)
  expect(parse(stringify({ user: { toJSON: () => ({ date }) } }))).toEqual({ user: { date } })
  const deep = Array.from({ length: 100 }).reduce((inner) => [inner], date)
  expect(parse(stringify(deep))).toEqual(deep)
  const cycle = {}
  expect(() => stringify(Object.assign(cycle, { a: cycle, b: cycle }))).toThrow(/circular/)
})
