import { describe, expect, test } from 'vitest'
import { app, REVOCABLE, secret, stopClock } from '../../test/app.ts'
import { destroy, regenerate, rotate, user } from '../../test/handlers.ts'

// A request changes the session's ID after another one has got there first.

const signOut = ({ session }) => delete session.user
const keepCart = ({ session }) => session.regenerate({ keep: ['cart'] })
const LOGOUTS = Object.entries({ destroy, regenerate, signOut, keepCart })

describe.each(REVOCABLE)('%s', (_, app) => {
  /** A slow request ends an impersonation after `meanwhile`. Gives the cookie that it sets. */
  async function switchAfter(meanwhile) {
    const server = app({ user })
    const cookie = await server.write('', { user: 'ada', realUser: 'admin', cart: [1] })
    const slow = await server.open(cookie)
    await meanwhile(server, cookie)
    slow.session.user = slow.session.realUser
    await slow.finish()
    return slow.lines
  }

  test.for(LOGOUTS)('a change of user starts nothing after a logout by %s', async ([, logOut]) => {
    expect(await switchAfter(({ visit }, cookie) => visit(cookie, logOut))).toEqual([])
  })

  test.for([
    ['a logout', ({ visit }, cookie) => visit(cookie, destroy)],
    ['revokeUser', ({ manager }) => manager.revokeUser('ada')],
    ['revokeAll', ({ manager }) => manager.revokeAll()],
  ])('nor after a rotation and %s', async ([, end]) => {
    const rotateAndEnd = async (server, cookie) => end(server, await server.visit(cookie, rotate))
    expect(await switchAfter(rotateAndEnd)).toEqual([])
  })

  test('but it does after a rotation alone', async () => {
    const afterOldRevocation = async ({ manager, open, visit }, cookie) => {
      await manager.revokeUser('ada', { except: (await open(cookie)).session })
      await visit(cookie, rotate)
    }
    expect(await switchAfter(afterOldRevocation)).toEqual([expect.stringMatching(/^sid=[^;]/)])
  })

  test.for(LOGOUTS)('a logout by %s follows a rotation', async ([, logOut]) => {
    const { write, open, visit, read } = app({ user })
    const cookie = await write('', { user: 'ada', cart: [1] })
    const slow = await open(cookie)
    const rotated = await visit(cookie, rotate)
    await logOut(slow)
    await slow.finish()
    expect(await read(rotated)).toEqual({})
  })

  test('a regenerate that drops the user does not let the request name it again', async () => {
    const { write, open, visit } = app({ user })
    const cookie = await write('', { user: 'ada', cart: [1] })
    const slow = await open(cookie)
    await visit(cookie, destroy)
    await keepCart(slow)
    slow.session.user = 'ada'
    await slow.finish()
    expect(slow.lines).toEqual([])
  })

  test.for([
    ['a new lifetime', ({ session }) => Object.assign(session.cookie, { maxAge: '7d' })],
    ['a regenerate that was not awaited', (request) => void rotate(request)],
  ])('revokeUser spares a session after %s', async ([, change]) => {
    const { write, visit, read, manager } = app({ user })
    const [here, elsewhere] = [await write('', { user: 'ada' }), await write('', { user: 'ada' })]
    const next = await visit(here, (request) => {
      change(request)
      return manager.revokeUser('ada', { except: request.session })
    })
    expect([await read(next), await read(elsewhere)]).toEqual([{ user: 'ada' }, {}])
  })
})

test('a rotation keeps a lifetime that another request has set', async () => {
  stopClock()
  const { write, open, visit } = app()
  const cookie = await write('', { n: 1 })
  const slow = await open(cookie)
  await visit(cookie, ({ session }) => Object.assign(session.cookie, { maxAge: '1m' }))
  await visit(cookie, ({ session }) => Object.assign(session.cookie, { idleTimeout: '30s' }))
  await rotate(slow)
  const { session } = await open(await slow.finish())
  expect([session.cookie.maxAge, session.cookie.idleTimeout]).toEqual([60_000, 30_000])
  expect(slow.lines[0]).toContain('Max-Age=60;')
})

test('a rotation does not bring back a lifetime that another request has changed', async () => {
  const wait = stopClock()
  const { visit, open } = app()
  const remember = (maxAge) => (request) => {
    Object.assign(request.session, { n: 1 }).cookie.maxAge = maxAge
  }
  const cookie = await visit('', remember('30d'))
  const slow = await open(cookie)
  wait(10_000)
  await visit(cookie, remember('1m'))
  await rotate(slow)
  expect((await open(await slow.finish())).session.cookie.maxAge).toBe(60_000)
})

test('a key that is kept moves along, although it was added after the load', async () => {
  const { write, open, read } = app()
  const cookie = await write('', { step: 1 })
  const slow = await open(cookie)
  await write(cookie, { cart: [1] })
  await keepCart(slow)
  expect(await read(await slow.finish())).toEqual({ cart: [1] })
})

test('a cookie-only logout clears the cookie, although its own copy has expired', async () => {
  const wait = stopClock()
  const { write, open } = app({ store: undefined, idleTimeout: '1h' })
  const slow = await open(await write('', { user: 'ada' }))
  wait(61 * 60_000)
  await destroy(slow)
  expect(await slow.finish()).toBe('')
})

test.for(LOGOUTS.slice(0, 3))(
  '%s ends a record that a newer secret has sealed',
  async ([, logOut]) => {
    const { write, open, store } = app({ encrypt: true, user })
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    const newer = app({ store, encrypt: true, user, secret: [secret.toUpperCase(), secret] })
    await newer.write(cookie, { n: 1 })
    await logOut(slow)
    expect([await slow.finish(), await newer.read(cookie)]).toEqual(['', {}])
  },
)
