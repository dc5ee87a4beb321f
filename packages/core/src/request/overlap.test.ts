import { expect, test } from 'vitest'
import { app } from '../../test/app.ts'
import { user } from '../../test/handlers.ts'

test('overlapping rotations do not bring back a replaced session', async () => {
  const { write, open, visit, read } = app()
  const cookie = await write('', { user: 'ada', score: Number.NaN })
  const slow = await open(cookie)
  await visit(cookie, ({ session }) => session.regenerate())
  await Promise.all([1, 2].map(() => slow.session.regenerate({ keep: true })))
  expect(await read(await slow.finish())).toEqual({})
})

test('overlapping rotations carry over a write that got in first', async () => {
  const { write, open, read } = app()
  const cookie = await write('', { a: 1 })
  const slow = await open(cookie)
  await write(cookie, { b: 2, c: 3 })
  await Promise.all([true, ['a', 'b']].map((keep) => slow.session.regenerate({ keep })))
  expect(await read(await slow.finish())).toEqual({ a: 1, b: 2 })
})

test('a rotation during a save and an update keeps the latest of each key', async () => {
  const { write, visit, read } = app()
  const cookie = await visit(await write('', { n: 1 }), ({ session }) => {
    session.code = 'once'
    const updated = session.update((data) => data.n++)
    delete session.code
    return Promise.all([updated, session.regenerate({ keep: true })])
  })
  expect(await read(cookie)).toEqual({ n: 2 })
})

test('what a save brings in during a rotation ends with the old session', async () => {
  const { write, open, visit, read, store } = app()
  const cookie = await write('', { a: 1 })
  const slow = await open(cookie)
  await write(cookie, { user: 'ada' })
  store.before = async (method) => {
    if (method !== 'create') return
    store.before = undefined
    await visit(cookie, ({ session }) => session.regenerate())
  }
  slow.session.a = 2
  await Promise.all([slow.session.save(), slow.session.regenerate({ keep: true })])
  expect(await read(await slow.finish())).toEqual({})
})

test.each(['destroy', 'regenerate'])(
  'calls that still wait their turn at %s() stay out of the next session',
  async (end) => {
    const { write, open, read } = app()
    const request = await open(await write('', { user: 'ada' }))
    const { session } = request
    const outcomes = await Promise.allSettled([
      session.save(),
      session.save(),
      session.update((data) => Object.assign(data, { address: "Ada's" })),
      session[end](),
    ])
    const cookie = await request.finish()
    expect([cookie, await read(cookie)]).toEqual(['', {}])
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      undefined,
      'SESS_ENDED',
      undefined,
    ])
  },
)

test('a user who signs in during the first save can be revoked', async () => {
  const { visit, read, manager } = app({ user })
  const cookie = await visit('', ({ session }) => {
    session.save()
    session.user = 'ada'
    session.cookie.persistent = false
  })
  expect(await manager.listByUser('ada')).toHaveLength(1)
  await manager.revokeUser('ada')
  expect(await read(cookie)).toEqual({})
})
