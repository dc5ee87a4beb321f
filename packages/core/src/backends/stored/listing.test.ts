import { memoryStore } from '@sess/store-memory'
import { expect, test, vi } from 'vitest'
import { dump, remoteStore } from '../../../../../tests/support/stores.ts'
import { app, stopClock } from '../../../test/app.ts'
import { plainIds } from '../../../test/formats.ts'
import { destroy, nothing, rotate, user } from '../../../test/handlers.ts'
import { down } from '../../../test/store-calls.ts'

const ADA = { user: 'ada' }
const HOUR = 3_600_000

/** Signs Ada in on an app of its own, and returns the keys that the index has for her too. */
async function signedIn(options) {
  const server = app({ user, ...options })
  const add = vi.spyOn(server.store.index, 'add')
  const cookie = await server.write('', ADA)
  return { ...server, cookie, add, entries: () => server.store.index.list(add.mock.calls[0][0]) }
}

test('a listing has the facts of the sign-in, cut to size, through use and rotation', async () => {
  const wait = stopClock()
  const { manager, visit, handleOf } = app({ user })
  const createdAt = new Date()
  const headers = { 'user-agent': 'a'.repeat(300) }
  const exchange = await manager.open({ headers, tls: false, ip: '1'.repeat(70) })
  await Object.assign(exchange.session, ADA).save()
  wait(HOUR)
  const cookie = await visit(exchange.responseHeaders()['set-cookie'][0].split(';')[0], rotate)
  const lastSeenAt = new Date()
  wait(HOUR)
  expect(await manager.listByUser('ada')).toEqual([
    {
      handle: await handleOf(cookie),
      createdAt,
      lastSeenAt,
      userAgent: 'a'.repeat(256),
      ip: '1'.repeat(64),
    },
  ])
})

test('a later request from another browser changes no listing', async () => {
  const { open, cookie, store } = await signedIn()
  const before = await dump(store)
  await (await open(cookie, { 'user-agent': 'another' })).finish()
  expect(await dump(store)).toEqual(before)
})

test('a session was last seen neither before it began nor in the future', async () => {
  const wait = stopClock()
  const { store } = await signedIn({ idleTimeout: '10h' })
  const createdAt = new Date()
  wait(HOUR)
  const list = (idleTimeout) => app({ user, store, idleTimeout }).manager.listByUser('ada')
  const unknown = { userAgent: undefined, ip: undefined }
  expect(await list('20h')).toMatchObject([{ lastSeenAt: createdAt, ...unknown }])
  expect(await list('1h')).toMatchObject([{ lastSeenAt: new Date() }])
})

test('a session from before the user option can be revoked after its next request', async () => {
  const { write, store } = app()
  const cookie = await write('', ADA)
  const { visit, read, manager } = app({ user, store })
  await visit(cookie, nothing)
  await manager.revokeUser('ada')
  expect(await read(cookie)).toEqual({})
})

test('a session in use can be revoked long after its first deadline', async () => {
  const wait = stopClock()
  const { cookie, visit, write, read, manager } = await signedIn({ idleTimeout: '2h' })
  for (let step = 1; step <= 6; step++) {
    wait(1.9 * HOUR)
    await (step % 2 ? visit(cookie, nothing) : write(cookie, { step }))
    wait(0.05 * HOUR)
    expect(await manager.listByUser('ada')).toHaveLength(1)
  }
  wait(1.9 * HOUR)
  await manager.revokeUser('ada')
  expect(await read(cookie)).toEqual({})
})

test('reads and writes within the hour leave the index alone, as visitors do', async () => {
  const wait = stopClock()
  const { cookie, write, visit, add, store } = await signedIn()
  const remove = vi.spyOn(store.index, 'remove')
  wait(HOUR - 1)
  await write(cookie, { n: 1 })
  await visit(await write('', { n: 1 }), destroy)
  expect([add.mock.calls.length, remove.mock.calls.length]).toEqual([1, 0])
})

test('a deadline does not move while the index cannot follow it', async () => {
  const wait = stopClock()
  const { cookie, write, add, store, events } = await signedIn()
  const before = await dump(store)
  wait(2 * HOUR)
  add.mockImplementation(down)
  await expect(write(cookie, { n: 1 })).rejects.toMatchObject({ status: 503 })
  expect([await dump(store), events.at(-1).operation]).toEqual([before, 'index.add'])
})

test.each([
  ['a logout', ({ visit, cookie }) => visit(cookie, destroy)],
  ['a revocation', ({ manager }) => manager.revokeUser('ada')],
])('%s takes the entry off the index', async (_, end) => {
  const server = await signedIn()
  await end(server)
  expect(server.entries()).toEqual([])
})

test('a logout holds although the index fails, and the next listing prunes its entry', async () => {
  const { cookie, visit, read, store, manager, entries, events } = await signedIn()
  vi.spyOn(store.index, 'remove').mockImplementationOnce(down)
  expect([await visit(cookie, destroy), await read(cookie)]).toEqual(['', {}])
  expect([entries().length, events[1].operation]).toEqual([1, 'index.remove'])
  expect([await manager.listByUser('ada'), entries()]).toEqual([[], []])
})

test('a logout whose delete loses a race keeps the entry until the record is gone', async () => {
  const { cookie, open, write, store, entries } = await signedIn()
  const slow = await open(cookie)
  await write(cookie, { n: 1 })
  store.before = (method) => (method === 'get' ? down() : undefined)
  await expect(destroy(slow)).rejects.toMatchObject({ status: 503 })
  expect(entries()).toHaveLength(1)
})

test('a record that this server cannot read is not listed, but is revoked', async () => {
  const { cookie, read, store } = await signedIn({ encrypt: true })
  const { manager, types } = app({ user, store, secret: 'another secret, long enough to be taken' })
  expect(await manager.listByUser('ada')).toEqual([])
  await manager.revokeUser('ada')
  expect([await read(cookie), types()]).toEqual([{}, ['unreadable', 'unreadable']])
})

test('a user with hundreds of sessions has each listed and ended once', async () => {
  const { write, manager, store, events } = app({ user, store: memoryStore() })
  for (let login = 0; login < 201; login++) await write('', ADA)
  expect(await manager.listByUser('ada')).toHaveLength(201)
  await manager.revokeUser('ada')
  const revoked = events.filter(({ reason }) => reason === 'revoke')
  expect([(await dump(store)).size, revoked.length]).toEqual([0, 201])
})

test.each([
  ['list', (manager) => manager.revokeUser('ada')],
  ['scan', (manager) => manager.revokeAll()],
])('a revocation whose %s fails is an error', async (method, revoke) => {
  const { manager, store, events } = await signedIn({ ids: plainIds })
  store.index[method] = () => JSON.parse('{')
  await expect(revoke(manager)).rejects.toMatchObject({ status: 503, cause: expect.any(Error) })
  expect(events.at(-1).operation).toBe(`index.${method}`)
})

test('where keys hold IDs, a listing shows none, and a handle spares but cannot revoke', async () => {
  const { cookie, manager, write, read, handleOf } = await signedIn({ ids: plainIds })
  const [other, handle] = [await write('', ADA), await handleOf(cookie)]
  await expect(manager.revoke(handle)).rejects.toMatchObject({
    code: 'SESS_UNSUPPORTED',
    message: expect.stringContaining('a handle cannot find one'),
  })
  await manager.revokeUser('ada', { except: handle })
  expect([await manager.listByUser('ada'), await read(other)]).toMatchObject([[{ handle }], {}])
})

test('a store with no index ends single sessions, and refuses revokeAll', async () => {
  const { write, visit, read, handleOf, manager } = app({
    store: { ...remoteStore(), index: undefined },
  })
  const [first, second] = [await write(await write('', ADA), { n: 1 }), await write('', ADA)]
  await manager.revoke(await handleOf(first))
  await visit(second, destroy)
  expect([await read(first), await read(second)]).toEqual([{}, {}])
  await expect(manager.revokeAll()).rejects.toMatchObject({
    code: 'SESS_UNSUPPORTED',
    message: expect.stringContaining('has no index'),
  })
})
