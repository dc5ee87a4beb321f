import { expect, test } from 'vitest'
import { app, stopClock } from '../../../test/app.ts'
import { rotate, user } from '../../../test/handlers.ts'
import { callsDuring, holdNext } from '../../../test/store-calls.ts'

const ADA = { user: 'ada' }

test.each([
  ['each clock is behind the last', -5000],
  ['all happens in one millisecond', 0],
  ['each clock is ahead of the last', 5000],
])('the limit ends the earliest login when %s', async (_, skew) => {
  const wait = stopClock()
  const { write, read } = app({ user, maxSessionsPerUser: 2 })
  const cookies = [await write('', ADA), await write('', ADA)]
  for (let round = 0; round < 6; round++) {
    wait(skew)
    cookies.push(await write('', ADA))
    expect(await Promise.all(cookies.slice(-3).map(read))).toEqual([{}, ADA, ADA])
  }
})

test('the session that the limit ends is reported, and other users do not count', async () => {
  const { write, read, handleOf, events } = app({ user, maxSessionsPerUser: 1 })
  const handle = await handleOf(await write('', ADA))
  const bob = await write('', { user: 'bob' })
  await write(await write('', { cart: [1] }), ADA)
  expect(events.filter(({ type }) => type === 'destroyed')).toEqual([
    { type: 'destroyed', handle, reason: 'limit' },
  ])
  expect(await read(bob)).toEqual({ user: 'bob' })
})

test('parallel logins leave as many sessions as the limit allows', async () => {
  stopClock()
  const { write, manager } = app({ user, maxSessionsPerUser: 2 })
  await Promise.all(Array.from({ length: 5 }, () => write('', ADA)))
  expect(await manager.listByUser('ada')).toHaveLength(2)
})

test('a rotation neither makes a session younger nor reads the others', async () => {
  const { write, open, read, store } = app({ user, maxSessionsPerUser: 2 })
  const [first, second] = [await open(await write('', ADA)), await write('', ADA)]
  expect(await callsDuring(store, () => rotate(first))).toEqual(['create', 'replace'])
  const rotated = await first.finish()
  await write('', ADA)
  expect([await read(rotated), await read(second)]).toEqual([{}, ADA])
})

test('a session that is halfway through a rotation counts once', async () => {
  const { write, visit, read, store } = app({ user, maxSessionsPerUser: 3 })
  const [first, second] = [await write('', ADA), await write('', ADA)]
  const held = holdNext(store, 'replace')
  const rotating = visit(second, rotate)
  const release = await held
  const third = await write('', ADA)
  release()
  expect(await Promise.all([first, await rotating, third].map(read))).toEqual([ADA, ADA, ADA])
})

test('sessions from before the limit go first, the oldest of them first', async () => {
  const wait = stopClock()
  const before = app({ user })
  const younger = await before.write('', ADA)
  wait(-1000)
  const older = await before.write('', ADA)
  wait(-1000)
  const { write, read } = app({ user, store: before.store, maxSessionsPerUser: 2 })
  const newest = await write('', ADA)
  expect(await Promise.all([older, younger, newest].map(read))).toEqual([{}, ADA, ADA])
})

test('with no limit, a login reads no other session and the list goes by time', async () => {
  const wait = stopClock()
  const { write, store } = app({ user, maxSessionsPerUser: 2 })
  await write('', ADA)
  wait(1000)
  const unlimited = app({ user, store })
  expect(await callsDuring(store, () => unlimited.write('', ADA))).toEqual(['create'])
  const [newest, oldest] = await unlimited.manager.listByUser('ada')
  expect(newest.createdAt - oldest.createdAt).toBe(1000)
})

test('a login and a listing wait for a store that is slow but within storeTimeout', async () => {
  const { write, manager, store } = app({ user, maxSessionsPerUser: 1, storeTimeout: '1m' })
  await write('', ADA)
  store.before = () => new Promise((resolve) => setTimeout(resolve, 3))
  await write('', ADA)
  expect(await manager.listByUser('ada')).toHaveLength(1)
})
