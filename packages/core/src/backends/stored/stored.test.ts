import { expect, test } from 'vitest'
import { app, stopClock } from '../../../test/app.ts'
import { user } from '../../../test/handlers.ts'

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
