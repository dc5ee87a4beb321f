import { expect, test } from 'vitest'
import { dump } from '../../../../../tests/support/stores.ts'
import { app, stopClock } from '../../../test/app.ts'
import { destroy, regenerate, rotate, user } from '../../../test/handlers.ts'
import { beforeNext } from '../../../test/store-calls.ts'
import { sessionHandle } from '../../index.ts'

test('update does not fail over data that are out of date', async () => {
  const { write, open, read } = app()
  const cookie = await write('', { a: 1 })
  const socket = await open(cookie)
  await write(cookie, { cart: ['tea'] })
  expect(await socket.session.update((data) => data.cart.push('jam'))).toBe(2)
  expect(await read(cookie)).toEqual({ a: 1, cart: ['tea', 'jam'] })
})

test.each([
  ['save', (session) => session.save()],
  ['update', (session) => session.update((data) => Object.assign(data, { n: 1 }))],
  [
    'a new lifetime',
    (session) => Object.assign(session.cookie, { maxAge: '1d' }) && session.save(),
  ],
  [
    'a rotation',
    async (session) => {
      session.cookie.maxAge = '1d'
      await session.regenerate({ keep: true })
      await session.save()
    },
  ],
])("%s finds a user's session ended at its absolute deadline", async (_, act) => {
  const wait = stopClock()
  const { write, open, manager } = app({ user, absoluteTimeout: '1h' })
  const { session } = await open(await write('', { user: 'ada' }))
  wait(3_600_000)
  await expect(act(session)).rejects.toMatchObject({ code: 'SESS_ENDED' })
  expect(await manager.listByUser('ada')).toEqual([])
})

test('rotations do not count towards maxSessionsPerUser', async () => {
  const wait = stopClock()
  const { write, visit, read } = app({ user, maxSessionsPerUser: 2 })
  const first = await write('', { user: 'ada' })
  wait(1000)
  const second = await write('', { user: 'ada' })
  const rotate = (cookie) => visit(cookie, ({ session }) => session.regenerate({ keep: true }))
  const rotated = await Promise.all([first, second].map(rotate))
  expect(await Promise.all(rotated.map(read))).toEqual([{ user: 'ada' }, { user: 'ada' }])
})

test.each([
  ['raised', '1h', '2h'],
  ['lowered', '2h', '1h'],
])(
  'when absoluteTimeout is %s, an unused session ends at the earlier deadline',
  async (_, from, to) => {
    const wait = stopClock()
    const { write, store } = app({ user, absoluteTimeout: from })
    const cookie = await write('', { user: 'ada' })
    const { read, events } = app({ user, store, absoluteTimeout: to })
    wait(3_599_999)
    expect(await read(cookie)).toEqual({ user: 'ada' })
    wait(1)
    expect(await read(cookie)).toEqual({})
    expect(events).toMatchObject([{ type: 'expired', reason: 'deadline' }])
  },
)

test('past the absolute deadline, a logout deletes the record and a login starts afresh', async () => {
  const wait = stopClock()
  const { write, open, read, store } = app({ user, absoluteTimeout: '1h' })
  const leaving = await open(await write('', { user: 'ada' }))
  const returning = await open(await write('', { user: 'ada' }))
  wait(3_600_000)
  await destroy(leaving)
  expect((await dump(store)).size).toBe(1)
  await regenerate(returning)
  returning.session.user = 'bob'
  expect(await read(await returning.finish())).toEqual({ user: 'bob' })
})

test('a rotation that has to merge does not bring back its new record once revoked', async () => {
  const { write, open, manager, store, events } = app()
  const cookie = await write('', { user: 'ada' })
  const request = await open(cookie)
  await write(cookie, { n: 1 })
  beforeNext(store, 'replace', () => manager.revoke(sessionHandle(request.session)))
  await rotate(request)
  await request.finish()
  expect([request.lines, { ...request.session }]).toEqual([[], {}])
  expect(events.at(-1)).toMatchObject({ type: 'dropped-write', reason: 'ended' })
})

test('a record that is damaged under a request counts as ended', async () => {
  const { write, open, read, store, manager } = app({ onEvent: undefined })
  const cookie = await write('', { n: 1 })
  const [reloading, leaving] = [await open(cookie), await open(cookie)]
  const [[key, record]] = await dump(store)
  await store.replace(key, record.text, { ...record, text: '{' })
  await expect(reloading.session.reload()).rejects.toThrow('It was destroyed or revoked')
  await destroy(leaving)
  leaving.session.n = 2
  expect([await read(await leaving.finish()), await manager.revoke(key)]).toEqual([{ n: 2 }, false])
})

test('a write to a damaged record is dropped, and revoke finds no session there', async () => {
  const { write, open, store, events, manager } = app()
  const slow = await open(await write('', { n: 1 }))
  const [[key, record]] = await dump(store)
  await store.replace(key, record.text, { ...record, text: '{' })
  slow.session.n = 2
  await slow.finish()
  expect(events.at(-1)).toMatchObject({ type: 'dropped-write', reason: 'ended' })
  expect(await manager.revoke(key)).toBe(false)
})
