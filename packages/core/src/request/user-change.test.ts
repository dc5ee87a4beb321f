import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { app, REVOCABLE, stopClock } from '../../test/app.ts'
import { csrfInData } from '../../test/formats.ts'
import { regenerate, rotate, user } from '../../test/handlers.ts'
import { flash, takeFlash } from '../index.ts'

const HOUR = 3_600_000

describe.each(REVOCABLE)('%s', (_, app) => {
  /** The data that `handler` leaves of Ada's session. */
  async function afterAda(handler, options = {}) {
    const { write, visit, read } = app({ user, ...options })
    return read(await visit(await write('', { user: 'ada', role: 'admin', list: [1] }), handler))
  }

  test('a change inside an inherited value does not pass to the next user', async () => {
    const handler = ({ session }) => {
      session.list.push(2)
      session.user = 'bob'
    }
    expect(await afterAda(handler)).toEqual({ user: 'bob' })
  })

  test('what was assigned and saved before the change of user is kept', async () => {
    const handler = async ({ session }) => {
      session.role = 'admin'
      await session.update((data) => Object.assign(data, { list: data.list }))
      session.user = 'bob'
    }
    expect(await afterAda(handler)).toEqual({ user: 'bob', role: 'admin', list: [1] })
  })

  test('an update that names another user keeps only what it assigns', async () => {
    const handler = ({ session }) =>
      session.update((data) => {
        data.list.push(2)
        Object.assign(data, { user: 'bob', role: 'admin' })
      })
    expect(await afterAda(handler)).toEqual({ user: 'bob', role: 'admin' })
  })

  test('an update that throws is not run as a change of user', async () => {
    let runs = 0
    const refuse = (data) => {
      if (runs++ < 2) throw new Error('sold out')
      data.role = 'guest'
    }
    const { write, open } = app({ user })
    const { session } = await open(await write('', { user: 'ada' }))
    await expect(session.update(refuse)).rejects.toThrow('sold out')
  })

  test('a rotation does not make inherited keys its own', async () => {
    const handler = async (request) => {
      request.session.theme = 'dark'
      await rotate(request)
      request.session.user = 'bob'
    }
    expect(await afterAda(handler)).toEqual({ user: 'bob', theme: 'dark' })
  })

  test('a rotation after a change of user carries nothing of the previous one', async () => {
    const handler = (request) => {
      request.session.user = 'bob'
      return rotate(request)
    }
    expect(await afterAda(handler)).toEqual({ user: 'bob' })
  })

  test('a rotation that leaves the user out signs them out', async () => {
    const handler = ({ session }) => session.regenerate({ keep: ['list'] })
    expect(await afterAda(handler)).toEqual({ list: [1] })
  })

  test.each([
    ['a cautious', (data) => data.passport?.user],
    ['a throwing', (data) => (data.tenant ? data.passport.user : undefined)],
  ])('a user set inside a value keeps the keys that %s option needs', async (kind, user) => {
    const { write, visit, read } = app({ user })
    const ada = await write('', { note: 'private', passport: { user: 'ada' }, tenant: 1 })
    const bob = await visit(ada, ({ session }) => Object.assign(session.passport, { user: 'bob' }))
    const tenant = kind === 'a throwing' ? 1 : undefined
    expect(await read(bob)).toEqual({ passport: { user: 'bob' }, tenant })
  })

  test('a user who is taken away and put back keeps the session', async () => {
    const { write, visit } = app({ user })
    const cookie = await write('', { user: 'ada', n: 1 })
    const putBack = ({ session }) => Object.assign(session, { user: undefined }, { user: 'ada' })
    expect(await visit(cookie, putBack)).toBe(cookie)
  })

  test('a new session keeps the ID that it has shown until it is stored', async () => {
    const { session } = await app({ user }).open()
    const { id } = session
    session.user = 'ada'
    await session.save()
    expect(session.id).toBe(id)
    session.user = 'bob'
    expect(session.id).not.toBe(id)
  })

  test("a sign-in restarts the absolute timeout, and keeps the visitor's own lifetime", async () => {
    const wait = stopClock()
    const { visit, write, open } = app({ user, cookie: { persistent: false } })
    const visitor = await visit('', ({ session }) => {
      Object.assign(session, { n: 1 }).cookie.maxAge = '3h'
    })
    wait(HOUR)
    const { cookie } = (await open(await write(visitor, { user: 'ada' }))).session
    expect([cookie.maxAge, cookie.idleTimeout]).toEqual([3 * HOUR, 3 * HOUR])
  })

  test("the next user gets this request's lifetime, and not the previous user's", async () => {
    const { visit, open } = app({ user })
    const ada = await visit('', ({ session }) => {
      Object.assign(session, { user: 'ada' }).cookie.idleTimeout = '3h'
    })
    const bob = await visit(ada, ({ session }) => {
      session.cookie.persistent = false
      session.user = 'bob'
      expect(session.cookie.idleTimeout).toBe(24 * HOUR)
    })
    const { cookie } = (await open(bob)).session
    expect([cookie.persistent, cookie.idleTimeout]).toEqual([false, 24 * HOUR])
  })

  test('messages from before a fresh start do not come back at a change of user', async () => {
    const { write, visit, open } = app({ user })
    const cookie = await visit(await write('', { user: 'ada' }), (request) => {
      flash(request.session, 'info', 'For Ada')
      request.session.regenerate()
      flash(request.session, 'info', 'Welcome')
      request.session.user = 'bob'
      flash(request.session, 'info', 'Signed in')
      request.session.user = 'cy'
    })
    expect(takeFlash((await open(cookie)).session)).toEqual({ info: ['Welcome', 'Signed in'] })
  })

  test.each([
    ['a rotation', rotate],
    ['a sign-in', ({ session }) => session.set('user', 'ada')],
    ['a new absolute timeout', ({ session }) => Object.assign(session.cookie, { maxAge: '1d' })],
  ])("another system's CSRF secret goes with the old ID at %s", async (_, change) => {
    const { write, visit, open } = app({ user, layout: csrfInData })
    const before = await write('', { csrf: 'old', n: 1 })
    const { id } = (await open(before)).session
    const { session } = await open(await visit(before, change))
    expect([session.n, session.csrf]).toEqual([1, session.id === id ? 'old' : undefined])
  })

  test("another system's CSRF secret stays at the sign-in of a session that is not stored", async () => {
    const { write, read } = app({ user, layout: csrfInData })
    expect(await read(await write('', { csrf: 'new', user: 'ada' }))).toHaveProperty('csrf', 'new')
  })
})

test('with the user option, a session is still an ordinary object', async () => {
  const { write, open } = app({ user })
  const data = { user: 'ada', n: 1 }
  const { session } = await open(await write('', data))
  expect([inspect(session), structuredClone(session)]).toEqual([
    "Session { user: 'ada', n: 1 }",
    data,
  ])
  session.n = 2
  session.n = 3
  delete session.user
  expect(JSON.stringify(session)).toBe('{"n":3}')
})

test("after a sign-out, regenerate() leaves the user's data on the old object for passport", async () => {
  const { write, open, read } = app({ user })
  const request = await open(await write('', { user: 'ada', cart: [1], n: 1 }))
  const old = Object.assign(request.session, { user: undefined, n: 2 })
  await old.save()
  await regenerate(request)
  expect({ ...old }).toEqual({ cart: [1], n: 2 })
  expect(await read(await request.finish())).toEqual({})
})

test.each([
  ['a later sign-in', ({ session }) => Object.assign(session, { user: 'bob' }).save()],
  ['destroy()', ({ session }) => session.destroy()],
  ['a rotation', rotate],
])('the data from before a sign-out are out of reach after %s', async (_, next) => {
  const { write, open } = app({ user })
  const request = await open(await write('', { user: 'ada', cart: [1] }))
  const first = Object.assign(request.session, { user: undefined })
  await first.save()
  await next(request)
  const old = request.session
  await regenerate(request)
  expect([first.cart, old.cart]).toEqual([undefined, undefined])
})

test("after a change of user, regenerate() does not put the previous user's data back", async () => {
  const { write, open } = app({ user })
  const request = await open(await write('', { user: 'ada', cart: [1] }))
  const old = Object.assign(request.session, { user: 'bob' })
  await old.save()
  await regenerate(request)
  expect({ ...old }).toEqual({ user: 'bob' })
})

test('a reference from before regenerate() passes on each assignment and deletion once', async () => {
  const { write, open, read } = app()
  const request = await open(await write('', { a: 1, b: 1, c: 1 }))
  const first = request.session
  await rotate(request)
  await rotate(request)
  Object.assign(first, { a: 2, d: 2 })
  delete first.b
  Object.assign(request.session, { a: 3, c: 3 })
  expect({ ...request.session }).toEqual({ a: 3, c: 3, d: 2 })
  delete first.d
  request.session.b = 4
  expect(await read(await request.finish())).toEqual({ a: 3, b: 4, c: 3 })
})
