import { setImmediate as nextTurn } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { app, REVOCABLE, secret, stopClock } from '../../test/app.ts'
import { destroy, nothing, regenerate, rotate, user } from '../../test/handlers.ts'
import { callsDuring, down } from '../../test/store-calls.ts'
import { csrfToken } from '../index.ts'

const DAY = 86_400_000
const newerSecrets = ['another secret, long enough to be accepted too', secret]

const READYING = [
  ['a rotation', rotate],
  ['a new lifetime', ({ session }) => Object.assign(session.cookie, { persistent: false })],
  ['a change of user', ({ session }) => session.set('user', 'bob')],
]

describe.each(REVOCABLE)('%s', (_, app) => {
  async function readied(ready) {
    const server = app({ user })
    const request = await server.open(await server.write('', { user: 'ada' }))
    await ready(request)
    await request.session.save()
    return { ...server, request }
  }

  test.each(READYING)('the cookie of %s stays back if the session ends first', async (_, ready) => {
    const { request, manager } = await readied(ready)
    await manager.revokeAll()
    await request.finish()
    expect(request.lines).toEqual([])
  })

  test.each(READYING)('the cookie of %s costs one check if it has waited', async (_, ready) => {
    const { request, backing, read } = await readied(ready)
    const commit = () => callsDuring(backing, () => request.exchange.commit(200))
    await nextTurn()
    expect(new Set(await commit())).toEqual(new Set(['get']))
    expect(await commit()).toEqual([])
    expect(await read(await request.finish())).toEqual({ user: request.session.user })
    expect(request.lines).toHaveLength(1)
    await nextTurn()
    expect(await commit()).toEqual([])
  })

  test('a cookie that was checked is checked again after another wait', async () => {
    const { request, manager } = await readied(rotate)
    await nextTurn()
    await request.exchange.commit(200)
    await manager.revokeAll()
    await request.finish()
    expect(request.lines).toEqual([])
  })

  test('a cookie stays back if the commit that finds the session gone is a rotation', async () => {
    const { request, manager } = await readied(rotate)
    await manager.revokeAll()
    await regenerate(request)
    await request.finish()
    expect(request.lines).toEqual([])
  })

  test("a new visitor's cookie needs no check, as nobody else has it", async () => {
    const { open, backing } = app({ user })
    const request = await open()
    await request.session.save()
    await nextTurn()
    expect(await callsDuring(backing, request.finish)).toEqual([])
    expect(request.lines).toHaveLength(1)
  })

  test('a cookie that the store fails to check leaves all the same', async () => {
    const { request, backing } = await readied(rotate)
    await nextTurn()
    backing.before = down
    await request.finish()
    expect(request.lines).toHaveLength(1)
  })

  test('a cookie under an older secret is not reissued over a later login', async () => {
    const old = app()
    const cookie = await old.write('', { n: 1 })
    const backing = old.store ? { store: old.store } : { revocations: old.backing }
    const { open, visit } = app({ ...backing, secret: newerSecrets })
    const slow = await open(cookie)
    await slow.session.save()
    await visit(cookie, regenerate)
    await slow.finish()
    expect(slow.lines).toEqual([])
  })

  test('a cookie under an older secret is reissued once', async () => {
    const old = app()
    const cookie = await old.write('', { n: 1 })
    const backing = old.store ? { store: old.store } : { revocations: old.backing }
    const { visit } = app({ ...backing, secret: newerSecrets })
    const reissued = await visit(cookie, nothing)
    expect(await visit(reissued, nothing)).toBe(reissued)
    expect(await app({ ...backing, secret: newerSecrets[0] }).read(reissued)).toEqual({ n: 1 })
  })

  test('a session of 730 days does not resend its cookie on every request', async () => {
    const wait = stopClock()
    const { visit, open } = app()
    const cookie = await visit('', ({ session }) => {
      session.n = 1
      session.cookie.maxAge = '730d'
    })
    for (let step = 0; step < 3; step++) {
      wait(1000)
      const request = await open(cookie)
      await request.finish()
      expect([request.session.n, request.lines]).toEqual([1, []])
    }
  })

  test('a session of 730 days that is used outlives its first cookie', async () => {
    const wait = stopClock()
    const { visit, read } = app()
    let cookie = await visit('', ({ session }) => {
      session.n = 1
      session.cookie.maxAge = '730d'
    })
    wait(365 * DAY)
    cookie = await visit(cookie, nothing)
    wait(365 * DAY - 1)
    expect(await read(cookie)).toEqual({ n: 1 })
    wait(1)
    expect(await read(cookie)).toEqual({})
  })

  test('a lifetime that is set to what it was sends no cookie', async () => {
    const { visit } = app()
    const forget = ({ session }) => Object.assign(session.cookie, { persistent: false })
    const cookie = await visit('', (request) => forget(request) && request.session.save())
    expect(await visit(cookie, forget)).toBe(cookie)
  })

  test.each([
    [true, undefined, true],
    [true, false, false],
    [false, undefined, false],
    [false, true, true],
  ])('persistent %s for the app and %s for one session', async (persistent, own, hasMaxAge) => {
    const request = await app({ cookie: { persistent } }).open()
    request.session.n = 1
    if (own !== undefined) request.session.cookie.persistent = own
    await request.finish()
    expect(request.lines[0].includes('Max-Age=')).toBe(hasMaxAge)
  })

  test.each([
    ['regenerate()', regenerate],
    ['A change of lifetime', ({ session }) => Object.assign(session.cookie, { maxAge: '1d' })],
    ['A new session', ({ session }) => Object.assign(session, { user: 'ada' }).save()],
  ])('"%s" is refused after the headers, and the session is intact', async (name, act) => {
    const { write, open, read } = app({ user })
    const cookie = await write('', { n: 1 })
    const request = await open(cookie)
    await request.finish()
    await expect(async () => act(request)).rejects.toMatchObject(tooLate(name))
    expect(await read(cookie)).toEqual({ n: 1 })
  })

  test('after the headers, a visitor can save nothing but cannot start a session', async () => {
    const request = await app().open()
    await request.finish()
    await request.session.save()
    expect(() => csrfToken(request.session)).toThrow('The first CSRF token of a session needs')
    request.session.n = 1
    await expect(request.session.save()).rejects.toMatchObject(tooLate('A new session'))
  })

  test('a live cookie is found behind dead ones, and a replaced one still holds writes back', async () => {
    const { write, visit, read, open } = app()
    const [dead, replaced, live] = [
      await write('', { n: 1 }),
      await write('', { n: 2 }),
      await write('', { n: 3 }),
    ]
    await visit(dead, destroy)
    await visit(replaced, regenerate)
    expect(await read(`${dead}; ${replaced}; ${live}`)).toEqual({ n: 3 })
    expect(await read(`${live}; ${dead}; ${replaced}`)).toEqual({ n: 3 })
    for (const cookies of [`${replaced}; ${dead}`, `${dead}; ${replaced}`]) {
      const late = await open(cookies)
      late.session.n = 4
      await late.finish()
      expect(late.lines).toEqual([])
    }
  })
})

test('a cookie-only session cannot change after the headers', async () => {
  const { write, open } = app({ store: undefined })
  const request = await open(await write('', { n: 1 }))
  await request.finish()
  request.session.n = 2
  await expect(request.finish()).rejects.toMatchObject(tooLate('A change to a cookie-only session'))
})

test.each([
  ['replace', (session) => session.set('n', 2)],
  ['touch', (session) => session.touch()],
])('a %s at the end stands in for the check of a waiting cookie', async (method, act) => {
  const { write, open, store } = app()
  const request = await open(await write('', { n: 1 }))
  await rotate(request)
  await nextTurn()
  act(request.session)
  expect([await callsDuring(store, request.finish), request.lines.length]).toEqual([[method], 1])
})

test('a write to a stored session sends no cookie', async () => {
  const { write, open } = app()
  const request = await open(await write('', { n: 1 }))
  request.session.n = 2
  await request.finish()
  expect(request.exchange.responseHeaders()).toBeUndefined()
})

function tooLate(action) {
  return { code: 'SESS_HEADERS_SENT', message: expect.stringContaining(`${action} needs a new`) }
}
