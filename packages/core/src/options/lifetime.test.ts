import { describe, expect, test } from 'vitest'
import { app, stopClock } from '../../test/app.ts'
import { DAY, HOUR, MINUTE } from './duration.ts'

const timeouts = { idleTimeout: '1h', absoluteTimeout: '3h' }
const nothing = () => {}

describe.each([
  ['in a store', {}],
  ['listed by user', { user: (data) => data.user }],
  ['in a cookie', { store: undefined }],
])('a session %s', (_, options) => {
  /** How many steps of 50 minutes the session survives, with `handler` run at each. */
  async function stepsSurvived(handler) {
    const wait = stopClock()
    const { write, visit, read } = app({ ...options, ...timeouts })
    let cookie = await write('', { user: 'ada' })
    for (let step = 0; step < 10; step++) {
      wait(50 * MINUTE)
      if (!(await read(cookie)).user) return step
      cookie = await visit(cookie, handler)
    }
    return Infinity
  }

  test('ends when it is left unused', async () => {
    const wait = stopClock()
    const { write, read, types } = app({ ...options, ...timeouts })
    const cookie = await write('', { user: 'ada' })
    wait(HOUR - 1)
    expect(await read(cookie)).toEqual({ user: 'ada' })
    wait(1)
    expect(await read(cookie)).toEqual({})
    expect(types()).toEqual(['created', 'expired'])
  })

  test('ends at the absolute deadline however it is used or rotated', async () => {
    expect(await stepsSurvived(nothing)).toBe(3)
    expect(await stepsSurvived(({ session }) => session.set('at', Date.now()))).toBe(3)
    expect(await stepsSurvived(({ session }) => session.regenerate({ keep: true }))).toBe(3)
  })

  test('starts a new deadline with each login', async () => {
    const login = async (request) => {
      await request.session.regenerate()
      request.session.user = 'ada'
    }
    expect(await stepsSurvived(login)).toBe(Infinity)
  })

  test('can be remembered for longer than the app says', async () => {
    const wait = stopClock()
    const { write, open, read } = app({ ...options, ...timeouts, cookie: { persistent: false } })
    const request = await open(await write('', { user: 'ada' }))
    request.session.cookie.maxAge = '10d'
    const cookie = await request.finish()
    expect(request.lines[0]).toContain('Max-Age=864000;')
    wait(10 * DAY - 1)
    expect(await read(cookie)).toEqual({ user: 'ada' })
    wait(1)
    expect(await read(cookie)).toEqual({})
  })

  test('is not written by a request that outlasted it', async () => {
    const wait = stopClock()
    const { write, open, read, types } = app({ ...options, ...timeouts })
    const slow = await open(await write('', { user: 'ada' }))
    wait(HOUR)
    slow.session.n = 1
    expect(await read(await slow.finish())).toEqual({})
    expect([slow.lines, types()]).toEqual([[], ['created', 'dropped-write', 'expired']])
  })
})

test.each([
  ['10m', MINUTE],
  ['24h', 5 * MINUTE],
])('with an idleTimeout of %s, a read moves the deadline after %d ms', async (idleTimeout, lag) => {
  const wait = stopClock()
  const { write, visit, store } = app({ idleTimeout })
  const cookie = await write('', { n: 1 })
  wait(lag - 1)
  await visit(cookie, nothing)
  wait(1)
  await visit(cookie, nothing)
  await visit(cookie, nothing)
  expect(store.calls).toEqual(['create', 'get', 'get', 'touch', 'get'])
})

test('no cookie lasts over 400 days', async () => {
  const request = await app({ idleTimeout: Infinity, absoluteTimeout: Infinity }).open()
  request.session.n = 1
  await request.finish()
  expect(request.lines[0]).toContain(`Max-Age=${400 * 86_400};`)
})
