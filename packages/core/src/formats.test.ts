import { memoryStore } from '@sess/store-memory'
import { describe, expect, test } from 'vitest'
import { dump } from '../../../tests/support/stores.ts'
import { app, secret, stopClock } from '../test/app.ts'
import { destroy, regenerate, rotate, user } from '../test/handlers.ts'
import vectors from '../test/vectors.json' with { type: 'json' }
import { importedSessions, takeFlash, verifyCsrf } from './index.ts'

// Released cookies and records must open for ever. Add to these vectors, and never change one.

const data = {
  user: 'ada',
  text: 'é😀',
  at: new Date(0),
  big: 2n ** 64n,
  map: new Map([[1, new Set([NaN])]]),
  bytes: new Uint8Array([1]),
  buffer: Buffer.from([2]),
  list: [undefined, -0],
  odd: { $: 1 },
}

function storeWith({ records }) {
  stopClock(Date.UTC(2030, 0, 1))
  const store = memoryStore()
  for (const [key, record] of Object.entries(records)) store.create(key, record)
  return store
}

test('a stored session opens, with its flash message, token, lifetime and listing', async () => {
  const { cookie, token, listed } = vectors.stored
  const store = storeWith(vectors.stored)
  store.index.add(...listed)
  const { open, manager } = app({ store, user })
  const { session } = await open(cookie)
  expect(takeFlash(session)).toEqual({ info: ['Saved.'] })
  expect({ ...session }).toStrictEqual(data)
  expect([verifyCsrf(session, token), session.cookie.maxAge]).toEqual([true, 90 * 86_400_000])
  expect(await manager.listByUser('ada')).toMatchObject([{ userAgent: 'agent', ip: '192.0.2.1' }])
})

test('a record is written as it was, so that an earlier release can read it', async () => {
  const store = storeWith(vectors.stored)
  const { write } = app({ store, user })
  await write(vectors.stored.cookie, { n: 1 })
  await write(vectors.stored.cookie, { n: undefined })
  expect(Object.fromEntries(await dump(store))).toEqual(vectors.stored.records)
})

test('a tombstone is known for one', async () => {
  const { write, types } = app({ store: storeWith(vectors.stored) })
  await write(vectors.stored.replacedCookie, { n: 2 })
  expect(types()).toEqual(['dropped-write'])
})

test('a tombstone with no successor is written as it was', async () => {
  const { write, visit, store } = app()
  await visit(await write('', { n: 1 }), regenerate)
  expect([...(await dump(store)).values()]).toMatchObject([{ text: '$sess:replaced:1:' }])
})

test('an encrypted record opens', async () => {
  const { read } = app({ store: storeWith(vectors.sealed), encrypt: 'required' })
  expect(await read(vectors.sealed.cookie)).toEqual({ n: 1 })
})

test("a moved session's marker leads to it", async () => {
  const upgradeFrom = { secret, store: memoryStore() }
  const { read } = app({ store: storeWith(vectors.moved), upgradeFrom })
  expect(await read(vectors.moved.cookie)).toEqual({ n: 1 })
})

test('a cookie-only session opens, whole or in chunks', async () => {
  stopClock(Date.UTC(2030, 0, 1))
  const { read } = app({ store: undefined })
  const value = vectors.cookieOnly.cookie.slice('sid='.length)
  const chunks = `sid=~2~${value.slice(0, 100)}; sid.1=${value.slice(100)}`
  expect([await read(`sid=${value}`), await read(chunks)]).toStrictEqual([data, data])
})

test.for([
  [undefined, 'e2.'],
  ['aes-256-gcm', 'e1.'],
])(
  'with the cipher %s, cookies and records are %s and open anywhere',
  async ([cipher, version]) => {
    const other = cipher ? undefined : 'aes-256-gcm'
    const cookie = await app({ store: undefined, cipher }).write('', { n: 1 })
    expect(cookie).toContain(`sid=${version}`)
    expect(await app({ store: undefined, cipher: other }).read(cookie)).toEqual({ n: 1 })

    const { store, write } = app({ encrypt: true, cipher })
    const id = await write('', { n: 2 })
    expect([...(await dump(store)).values()][0].text).toContain(`$sess:sealed:${version}`)
    expect(await app({ store, encrypt: true, cipher: other }).read(id)).toEqual({ n: 2 })
  },
)

test('revocations stay in force', async () => {
  const { destroyed, revoked, spared } = vectors.revocations
  const readAll = (revocations) =>
    Promise.all([destroyed, revoked, spared].map(app({ store: undefined, revocations, user }).read))
  expect(await readAll(storeWith(vectors.revocations))).toEqual([{}, {}, { user: 'ada' }])
  expect(await readAll(memoryStore())).toEqual([{ n: 1 }, { user: 'ada' }, { user: 'ada' }])
})

test('a cookie notes the revocations that it came after', async () => {
  const { before, after } = vectors.revocationsSeen
  const { read, manager } = app({ revocations: storeWith(vectors.revocationsSeen), user })
  expect([await read(before), await read(after)]).toEqual([{}, { user: 'ada' }])
  await manager.revokeAll()
  expect(await read(after)).toEqual({})
})

test("a first release's revocation ends a newer cookie, and lets a later login in", async () => {
  const revocations = storeWith({ records: {} })
  const { write, read } = app({ revocations, user })
  const before = await write('', { user: 'ada' })
  for (const entry of Object.entries(vectors.revocations.records)) revocations.create(...entry)
  const after = await write('', { user: 'ada' })
  expect([await read(before), await read(after)]).toEqual([{}, { user: 'ada' }])
})

describe.each([
  ['store', vectors.successors],
  ['revocations', vectors.revokedSuccessors],
])('a replaced ID in %s names its successor', (option, vector) => {
  const server = () => app({ [option]: storeWith(vector), user })

  test('for a logout, which stops at a sign-in', async () => {
    const { visit, read } = server()
    await visit(vector.visitor, destroy)
    expect(await read(vector.rotated)).toEqual({ n: 1, user: 'ada' })
    await visit(vector.signedIn, destroy)
    expect(await read(vector.rotated)).toEqual({})
  })

  test('for a revocation, which does not', async () => {
    const { manager, read } = server()
    expect(await manager.revoke(vector.visitorHandle)).toBe(true)
    expect(await read(vector.rotated)).toEqual({})
  })
})

test('logins of one millisecond keep their positions', async () => {
  const { first, second, records } = vectors.positions
  const store = storeWith(vectors.positions)
  const [ada, , until] = vectors.stored.listed
  for (const key of Object.keys(records)) store.index.add(ada, key, until)
  const { write, read } = app({ store, user, maxSessionsPerUser: 2 })
  await write('', { user: 'ada' })
  expect([await read(first), await read(second)]).toEqual([{}, { user: 'ada' }])
})

test('flash messages keep their IDs, which go when the messages are taken', async () => {
  const { cookie, records } = vectors.flashIds
  const store = storeWith(vectors.flashIds)
  const { write, visit } = app({ store })
  await write(await write(cookie, { n: 1 }), { n: undefined })
  expect(Object.fromEntries(await dump(store))).toEqual(records)
  await visit(cookie, ({ session }) => expect(takeFlash(session, 'info')).toHaveLength(2))
  expect([...(await dump(store)).values()][0].text).toBe('[1,{"createdAt":1893456000000},{}]')
})

test('a list with named keys or many holes is stored by its entries', async () => {
  const { write, store } = app()
  await write('', { list: Object.assign([], { 5000: 1, total: 2 }) })
  const [{ text }] = (await dump(store)).values()
  expect(text).toContain('{"list":{"$":["Array",[5001,{"5000":1,"total":2}]]}},1]')
})

test('flash messages keep their IDs through a rotation', async () => {
  const store = storeWith(vectors.flashIds)
  await app({ store }).visit(vectors.flashIds.cookie, rotate)
  const texts = [...(await dump(store)).values()].map(({ text }) => text)
  expect(texts).toContainEqual(
    expect.stringContaining('"flashIds":{"info":["PzkSGRap","B2qhzYnt"]}'),
  )
})

test('an imported cookie keeps its ID, by which a logout holds against it', async () => {
  const upgradeFrom = importedSessions({ cookies: ['old'], read: () => ({ n: 1 }) })
  const { session } = await app({ store: undefined, upgradeFrom }).open('old=ada')
  expect(session.id).toBe('adopted.YfdTi4L-dqpqPK-qWY6_rgu8O19IW-y2')
})
