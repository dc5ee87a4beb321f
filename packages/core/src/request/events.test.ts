import { describe, expect, test } from 'vitest'
import { app, REVOCABLE, stopClock } from '../../test/app.ts'
import { destroy, regenerate, rotate, user } from '../../test/handlers.ts'
import { sessionHandle } from '../index.ts'

describe.each(REVOCABLE)('%s', (_, app) => {
  async function login(request) {
    await regenerate(request)
    request.session.user = 'bob'
  }

  test.each([
    ['a rotation', rotate, ['created', 'rotated']],
    ['a login', login, ['rotated', 'created']],
  ])('%s is reported with both handles', async (_, change, order) => {
    const { write, visit, handleOf, events } = app({ user })
    const before = await write('', { user: 'ada' })
    const previous = await handleOf(before)
    const handle = await handleOf(await visit(before, change))
    expect(events).toEqual([
      { type: 'created', handle: previous },
      ...order.map((type) => ({ type, handle, ...(type === 'rotated' && { previous }) })),
    ])
  })

  test('the cookie of a session that is over says why', async () => {
    const wait = stopClock()
    const { write, visit, read, handleOf, events } = app({ user, absoluteTimeout: '1h' })
    const [destroyed, old] = [await write('', { user: 'ada' }), await write('', { user: 'ada' })]
    const handles = [await handleOf(destroyed), await handleOf(old)]
    await visit(destroyed, destroy)
    await read(destroyed)
    wait(3_600_000)
    await read(old)
    expect(events.slice(2)).toEqual([
      { type: 'destroyed', handle: handles[0], reason: 'destroy' },
      { type: 'expired', handle: handles[0], reason: 'missing' },
      { type: 'expired', handle: handles[1], reason: 'deadline' },
    ])
  })

  test('an app with no listener gets through every end of a session', async () => {
    const { write, open, visit, read, manager } = app({ user, onEvent: undefined })
    const cookie = await visit(await write('', { user: 'ada' }), rotate)
    const slow = [await open(cookie), await open(cookie), await open(cookie)]
    await write(cookie, { n: 1 })
    await Object.assign(slow[0].session, { other: 1 }).save()
    await manager.revoke(sessionHandle(slow[0].session))
    await rotate(slow[1])
    slow[2].session.n = 2
    await expect(slow[2].session.save()).rejects.toMatchObject({ code: 'SESS_ENDED' })
    await visit(await visit('', ({ session }) => session.save()), destroy)
    expect(await read(await slow[2].finish())).toEqual({})
  })
})

test('a write that had to merge is reported as a conflict', async () => {
  const { write, open, handleOf, events } = app()
  const cookie = await write('', { a: 1 })
  const slow = await open(cookie)
  await write(cookie, { b: 2 })
  await Object.assign(slow.session, { c: 3 }).save()
  expect(events.slice(1)).toEqual([{ type: 'conflict', handle: await handleOf(cookie) }])
})

test('with no store at all, a logout is reported with its handle', async () => {
  const { write, visit, handleOf, events } = app({ store: undefined })
  const cookie = await write('', { n: 1 })
  await visit(cookie, destroy)
  expect(events.at(-1)).toEqual({
    type: 'destroyed',
    handle: await handleOf(cookie),
    reason: 'destroy',
  })
})
