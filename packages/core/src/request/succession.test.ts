import { expect, test } from 'vitest'
import { dump } from '../../../../tests/support/stores.ts'
import { app, stopClock } from '../../test/app.ts'
import { destroy, user } from '../../test/handlers.ts'
import { csrfToken, flash, takeFlash, verifyCsrf } from '../index.ts'

async function login(request) {
  await request.session.regenerate()
  request.session.user = 'ada'
}

test('a visitor who signs in keeps their data under a new ID', async () => {
  const { write, read } = app({ user })
  const visitor = await write('', { cart: [1] })
  const signedIn = await write(visitor, { user: 'ada' })
  expect([await read(signedIn), await read(visitor)]).toEqual([{ cart: [1], user: 'ada' }, {}])
})

test("one user's data pass to no other user and to no visitor", async () => {
  const { write, read } = app({ user })
  const start = () => write('', { user: 'ada', admin: true })
  expect(await read(await write(await start(), { user: 'bob', theme: 'dark' }))).toEqual({
    user: 'bob',
    theme: 'dark',
  })
  expect(await read(await write(await start(), { user: undefined }))).toEqual({})
})

test('a user set through update gets a new ID too', async () => {
  const { write, visit, read } = app({ user })
  const visitor = await write('', { cart: [1] })
  const cookie = await visit(visitor, ({ session }) =>
    session.update((data) => Object.assign(data, { user: 'ada' })),
  )
  expect([await read(cookie), await read(visitor)]).toEqual([{ cart: [1], user: 'ada' }, {}])
})

test('a write that got in before a rotation is carried over', async () => {
  const { write, open, read } = app()
  const cookie = await write('', { a: 1 })
  const rotating = await open(cookie)
  await write(cookie, { b: 2 })
  await rotating.session.regenerate({ keep: true })
  expect(await read(await rotating.finish())).toEqual({ a: 1, b: 2 })
})

test('a rotation does not bring back a destroyed session', async () => {
  const { write, open, visit, store } = app()
  const cookie = await write('', { user: 'ada' })
  const slow = await open(cookie)
  await visit(cookie, destroy)
  await slow.session.regenerate({ keep: true })
  slow.session.n = 1
  await slow.finish()
  expect([slow.lines, (await dump(store)).size]).toEqual([[], 0])
})

test('a straggler touches no cookie for 30 seconds', async () => {
  const wait = stopClock()
  const { write, visit, read } = app()
  const old = await write('', { cart: [1] })
  await visit(old, login)
  wait(29_999)
  expect([await write(old, { n: 1 }), await visit(old, destroy)]).toEqual([old, old])
  wait(1)
  expect(await read(await write(old, { n: 1 }))).toEqual({ n: 1 })
})

test.each([
  ['regenerate', {}, login],
  ['the user option', { user }, ({ session }) => session.set('user', 'ada')],
])('the second click on a login form works with %s', async (_, options, signIn) => {
  const { visit, read } = app(options)
  let token = ''
  const form = await visit('', ({ session }) => {
    token = csrfToken(session)
  })
  const click = () =>
    visit(form, (request) => {
      expect(verifyCsrf(request.session, token)).toBe(true)
      return signIn(request)
    })
  for (const cookie of [...(await Promise.all([click(), click()])), await click()])
    expect(await read(cookie)).toEqual({ user: 'ada' })
})

test.each(['create', 'replace'])('a rotation whose %s fails loses nothing', async (failing) => {
  const { write, open, read, store } = app()
  const cookie = await write('', { a: 1 })
  const request = await open(cookie)
  store.before = (method) => (method === failing ? Promise.reject(new Error('down')) : undefined)
  await expect(request.session.regenerate({ keep: true })).rejects.toMatchObject({ status: 503 })
  expect(await read(await request.finish(503))).toEqual({ a: 1 })
})

test('a logout that fails is never a 200, even if the handler ignores it', async () => {
  const { write, open, store } = app()
  const request = await open(await write('', { user: 'ada' }))
  store.before = () => Promise.reject(new Error('down'))
  request.session.destroy()
  await expect(request.finish()).rejects.toMatchObject({ code: 'SESS_STORE_FAILED' })
  expect(request.exchange.responseHeaders()).toBeUndefined()
})

test.each(['before', 'after'])(
  "a flash message %s a change of user does not take the earlier user's along",
  async (when) => {
    const { visit, open } = app({ user })
    const ada = await visit('', ({ session }) => {
      session.user = 'ada'
      flash(session, 'info', 'For Ada')
      flash(session, 'info', 'Welcome')
      flash(session, 'error', 'For Ada too')
    })
    const bob = await visit(ada, ({ session }) => {
      if (when === 'after') session.user = 'bob'
      flash(session, 'info', 'Welcome')
      session.user = 'bob'
    })
    expect(takeFlash((await open(bob)).session)).toEqual({ info: ['Welcome'] })
  },
)

test("a new user cannot take the earlier user's flash messages", async () => {
  const { visit, open } = app({ user })
  const { session } = await open(
    await visit('', ({ session }) => flash(Object.assign(session, { user: 'ada' }), 'info', 'Hi')),
  )
  session.user = 'bob'
  expect(takeFlash(session)).toEqual({})
})

test('a login keeps a value that it assigns, although the previous user had the same', async () => {
  const { write, read } = app({ user })
  const ada = await write('', { user: 'ada', needsSecondFactor: true, note: 'private' })
  const bob = await write(ada, { user: 'bob', needsSecondFactor: true })
  expect(await read(bob)).toEqual({ user: 'bob', needsSecondFactor: true })
})
