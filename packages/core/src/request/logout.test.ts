import { describe, expect, test } from 'vitest'
import { app, REVOCABLE, stopClock } from '../../test/app.ts'
import { destroy, regenerate, rotate, user } from '../../test/handlers.ts'
import { beforeNext } from '../../test/store-calls.ts'

const ENDINGS = [
  ['destroy()', destroy],
  ['regenerate()', regenerate],
  ['a sign-out', ({ session }) => session.set('user', undefined)],
  ['a change of user', ({ session }) => session.set('user', 'bob')],
]

describe.each(REVOCABLE)('%s', (_, app) => {
  test.each(ENDINGS)('%s leaves the old cookie worthless for good', async (_, end) => {
    const wait = stopClock()
    const { write, visit, read } = app({ user, idleTimeout: '30d' })
    const cookie = await write('', { user: 'ada' })
    await visit(cookie, end)
    expect(await read(cookie)).toEqual({})
    wait(30 * 86_400_000 - 1)
    expect(await read(cookie)).toEqual({})
  })

  test.each(ENDINGS)('%s follows a session that was rotated twice under it', async (_, end) => {
    const wait = stopClock()
    const { write, open, visit, read } = app({ user })
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    const rotated = await visit(await visit(cookie, rotate), rotate)
    wait(29_999)
    await end(slow)
    await slow.finish()
    expect(await read(rotated)).toEqual({})
  })

  test.each(ENDINGS)('%s does not follow a rotation that is 30 seconds old', async (_, end) => {
    const wait = stopClock()
    const { write, open, visit, read } = app({ user })
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    const rotated = await visit(cookie, rotate)
    wait(30_000)
    await end(slow)
    await slow.finish()
    expect(await read(rotated)).toEqual({ user: 'ada' })
  })

  test.each([
    ['destroy()', destroy],
    ['regenerate()', regenerate],
  ])('%s from before a sign-in leaves that sign-in alive', async (_, end) => {
    const { write, open, read } = app({ user })
    const visitor = await write('', { cart: [1] })
    const slow = await open(visitor)
    const signedIn = await write(visitor, { user: 'ada' })
    await end(slow)
    await slow.finish()
    expect([await read(signedIn), slow.lines]).toEqual([{ cart: [1], user: 'ada' }, []])
  })

  test('a logout that arrives with the cookie from before a rotation ends the session', async () => {
    const { write, visit, read, handleOf, events } = app()
    const old = await write('', { user: 'ada' })
    const rotated = await visit(old, rotate)
    const handle = await handleOf(rotated)
    expect(await visit(old, destroy)).toBe('')
    expect(events.at(-1)).toEqual({ type: 'destroyed', handle, reason: 'destroy' })
    expect(await read(rotated)).toEqual({})
  })

  test('a logout ends a session that another request has written to', async () => {
    const { write, open, read } = app()
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    const written = await write(cookie, { n: 1 })
    await destroy(slow)
    expect([await slow.finish(), await read(written)]).toEqual(['', {}])
  })

  test('a logout that follows a rotation in the same request ends the session', async () => {
    const { write, open, visit, read } = app()
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    const rotated = await visit(cookie, rotate)
    slow.session.touch()
    await Promise.allSettled([slow.session.save(), rotate(slow), destroy(slow)])
    expect([await slow.finish(), await read(rotated)]).toEqual(['', {}])
  })

  test.each(ENDINGS)('%s that is committed with a rotation still follows one', async (_, end) => {
    const { write, open, visit, read } = app({ user })
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    const rotated = await visit(cookie, rotate)
    await Promise.allSettled([slow.session.save(), rotate(slow), end(slow)])
    await slow.finish()
    expect(await read(rotated)).toEqual({})
  })

  test('a logout that is committed with a rotation leaves no session', async () => {
    const { write, visit, types } = app()
    const cookie = await visit(await write('', { user: 'ada' }), (request) =>
      Promise.all([request.session.save(), rotate(request), destroy(request)]),
    )
    expect([cookie, types()]).toEqual(['', ['created', 'destroyed']])
  })

  test('a rotation that loses at its last step leaves the winner alive', async () => {
    const { write, open, visit, read, backing } = app()
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    let winner = ''
    beforeNext(backing, 'create', async () => {
      winner = await visit(cookie, rotate)
    })
    await rotate(slow)
    expect([await slow.finish(), await read(winner)]).toEqual([cookie, { user: 'ada' }])
  })

  test('of two rotations the first stands, and the second gets nothing', async () => {
    const { write, open, visit, read } = app({ user })
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    const rotated = await visit(cookie, rotate)
    await rotate(slow)
    await slow.finish()
    expect([slow.lines, { ...slow.session }]).toEqual([[], {}])
    expect(await read(rotated)).toEqual({ user: 'ada' })
  })

  test('a logout during a rotation leaves neither ID alive', async () => {
    const { write, open, visit, read, backing } = app()
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    beforeNext(backing, 'create', () => visit(cookie, destroy))
    await rotate(slow)
    expect([await slow.finish(), await read(cookie)]).toEqual([cookie, {}])
  })

  test('a second logout is no error, and clears no cookie of a later login', async () => {
    const { write, open, visit, types } = app()
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    await visit(cookie, destroy)
    await destroy(slow)
    await slow.finish()
    expect([slow.lines, types()]).toEqual([[], ['created', 'destroyed']])
  })

  test('after a logout, unlike after a new ID, the old cookie can start afresh at once', async () => {
    const { write, visit, read } = app()
    const after = async (end) => {
      const cookie = await write('', { user: 'ada' })
      await visit(cookie, end)
      return read(await write(cookie, { n: 1 }))
    }
    expect([await after(destroy), await after(regenerate)]).toEqual([{ n: 1 }, {}])
  })

  test('a logout clears a dead cookie, and sends nothing to a browser that has none', async () => {
    const { write, visit, open } = app()
    const dead = await write('', { user: 'ada' })
    await visit(dead, destroy)
    const visitor = await open()
    await destroy(visitor)
    await visitor.finish()
    expect([await visit(dead, destroy), visitor.lines]).toEqual(['', []])
  })

  test('a logout holds after the headers have left', async () => {
    const { write, open, read } = app()
    const cookie = await write('', { user: 'ada' })
    const socket = await open(cookie)
    await socket.finish()
    await destroy(socket)
    expect(await read(cookie)).toEqual({})
    await expect(socket.session.reload()).rejects.toMatchObject({ code: 'SESS_ENDED' })
  })

  test.each(ENDINGS)('%s ends a session in use, although its own copy expired', async (_, end) => {
    const wait = stopClock()
    const { write, open, read } = app({ user, idleTimeout: '1h' })
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    wait(50 * 60_000)
    const renewed = await write(cookie, { n: 1 })
    wait(20 * 60_000)
    await end(slow)
    await slow.finish()
    expect(await read(renewed)).toEqual({})
  })

  test('a logout outlasts a cookie from before the lifetime was cut', async () => {
    const wait = stopClock()
    const { write, visit, read } = app()
    const long = await write('', { user: 'ada' })
    const short = await visit(long, ({ session }) => {
      session.cookie.absoluteTimeout = '1h'
    })
    await visit(short, destroy)
    wait(2 * 3_600_000)
    expect(await read(long)).toEqual({})
  })

  test('a logout outlasts a longer lifetime that the session got under it', async () => {
    const wait = stopClock()
    const { write, open, visit, read } = app({ absoluteTimeout: '1h' })
    const short = await write('', { user: 'ada' })
    const slow = await open(short)
    const long = await visit(short, ({ session }) => {
      session.cookie.maxAge = '300d'
    })
    await destroy(slow)
    wait(299 * 86_400_000)
    expect(await read(long)).toEqual({})
  })
})

test('with no store at all, a logout is refused once the cookie cannot be cleared', async () => {
  const { write, open } = app({ store: undefined, user })
  const refusal = {
    code: 'SESS_HEADERS_SENT',
    message: expect.stringContaining('Ending a cookie-only session'),
  }
  const streaming = await open(await write('', { user: 'ada' }))
  await streaming.finish()
  await expect(destroy(streaming)).rejects.toMatchObject(refusal)
  expect(streaming.session.user).toBe('ada')
  delete streaming.session.user
  await expect(streaming.finish()).rejects.toMatchObject(refusal)
})
