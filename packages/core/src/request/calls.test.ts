import { describe, expect, test } from 'vitest'
import { app, REVOCABLE, stopClock } from '../../test/app.ts'
import { destroy, increment, rotate, user } from '../../test/handlers.ts'
import { beforeNext, callsDuring, down } from '../../test/store-calls.ts'
import { flash, takeFlash } from '../index.ts'

describe.each(REVOCABLE)('%s', (_, app) => {
  test('save() starts a session although it is empty', async () => {
    const { open } = app()
    const request = await open()
    await request.session.save()
    expect((await open(await request.finish())).session.id).toBe(request.session.id)
  })

  test('a save() from before a logout starts no session after it', async () => {
    const { write, visit } = app()
    const saveAndLeave = ({ session }) =>
      Promise.all([session.save(), session.save(), session.destroy()])
    expect(await visit(await write('', { n: 1 }), saveAndLeave)).toBe('')
  })

  test('reload() drops data, messages and a lifetime that were not stored', async () => {
    const { write, open, backing } = app({ user })
    const request = await open(await write('', { user: 'ada', n: 1 }))
    Object.assign(request.session, { n: 2, other: true }).cookie.persistent = false
    flash(request.session, 'info', 'Saved')
    await request.session.reload()
    expect({ ...request.session }).toEqual({ user: 'ada', n: 1 })
    expect([await callsDuring(backing, request.finish), request.lines]).toEqual([[], []])
  })

  test('reload() empties a new session, also after the headers', async () => {
    const request = await app({ user }).open()
    await request.finish()
    request.session.n = 1
    await request.session.reload()
    expect({ ...request.session }).toEqual({})
  })

  test('reload() after a logout gives an empty session while a cookie can follow', async () => {
    const { write, open } = app()
    const request = await open(await write('', { n: 1 }))
    await destroy(request)
    await request.session.reload()
    expect([{ ...request.session }, await request.finish()]).toEqual([{}, ''])
  })

  test('reload() does not bring back a session that is destroyed while it waits', async () => {
    const { write, open, read, backing } = app()
    const cookie = await write('', { user: 'ada' })
    const request = await open(cookie)
    beforeNext(backing, 'get', () => void setImmediate(() => destroy(request)))
    await request.session.reload()
    expect({ ...request.session }).toEqual({})
    expect([await request.finish(), await read(cookie)]).toEqual(['', {}])
  })

  test('reload() does not undo a logout that failed', async () => {
    const { write, open, read, backing } = app()
    const cookie = await write('', { user: 'ada' })
    const request = await open(cookie)
    backing.before = down
    await expect(destroy(request)).rejects.toMatchObject({ status: 503 })
    backing.before = undefined
    await request.session.reload()
    expect([{ ...request.session }, await read(cookie)]).toEqual([{}, {}])
  })

  test('reload() and update() find a session over at its idle deadline', async () => {
    const wait = stopClock()
    const { write, open } = app({ idleTimeout: '1h' })
    const cookie = await write('', { n: 1 })
    const [first, second] = [await open(cookie), await open(cookie)]
    wait(3_600_000)
    const ended = { code: 'SESS_ENDED', message: expect.stringContaining('or it expired') }
    await expect(first.session.reload()).rejects.toMatchObject(ended)
    await expect(second.session.update(increment)).rejects.toMatchObject(ended)
  })

  test('update() after a sign-in works on the new ID', async () => {
    const { write, visit, read } = app({ user })
    const visitor = await write('', { n: 1 })
    const cookie = await visit(visitor, async ({ session }) => {
      session.user = 'ada'
      expect(await session.update(increment)).toBe(2)
    })
    expect([await read(cookie), await read(visitor)]).toEqual([{ n: 2, user: 'ada' }, {}])
  })

  test('update() of a new session can delete a key and change inside one', async () => {
    const { visit, read } = app()
    const cookie = await visit('', ({ session }) =>
      Object.assign(session, { a: 1, list: [1] }).update((data) => {
        delete data.a
        data.list.push(2)
      }),
    )
    expect(await read(cookie)).toEqual({ list: [1, 2] })
  })

  test('update() refuses an async function', async () => {
    const { session } = await app().open()
    await expect(session.update(async () => {})).rejects.toMatchObject({
      code: 'SESS_INVALID_ARGUMENT',
    })
  })

  test('calls that are chained on one under way end before the headers leave', async () => {
    const { write, open, read } = app()
    const request = await open(await write('', { n: 1 }))
    request.session.save(() => {
      request.session.regenerate(() => {
        request.session.n = 2
        request.session.save(() => request.session.set('last', true))
      })
    })
    expect(await read(await request.finish())).toEqual({ n: 2, last: true })
  })

  test('a handler that never stops calling does not hold its response', async () => {
    const { write, open } = app()
    const request = await open(await write('', { n: 1 }))
    let saves = 0
    let hasAnswered = false
    const looping = (async () => {
      for (; !hasAnswered && saves < 100; saves++) await request.session.save()
    })()
    await request.finish()
    hasAnswered = true
    await looping
    expect(saves).toBeLessThan(100)
  })

  test('calls that are not awaited each count once, in order', async () => {
    const { write, open, read } = app()
    const request = await open(await write('', { n: 0 }))
    const { session } = request
    const first = session.update(increment)
    const others = [session.update(increment), first.then(() => session.update(increment))]
    expect(await Promise.all([first, ...others])).toEqual([1, 2, 3])
    expect(await read(await request.finish())).toEqual({ n: 3 })
  })
})

test('reload() shows what other requests have stored', async () => {
  const { write, open } = app()
  const cookie = await write('', { a: 1, b: 1 })
  const { session } = await open(cookie)
  await write(cookie, { a: undefined, b: 2 })
  await session.reload()
  expect({ ...session }).toEqual({ b: 2 })
})

test("a save shows other requests' keys, and leaves the handler its own objects", async () => {
  const { write, open, store } = app()
  const cookie = await write('', { list: [1], theirs: 1, dropped: 1 })
  const request = await open(cookie)
  const { list } = request.session
  await write(cookie, { theirs: 2, dropped: undefined })
  request.session.mine = 1
  await request.session.save()
  expect({ ...request.session }).toStrictEqual({ list: [1], theirs: 2, mine: 1 })
  expect(request.session.list).toBe(list)
  expect(await callsDuring(store, request.finish)).toEqual([])
})

test('what the handler changes during a save is not overwritten by that save', async () => {
  const { write, open, read } = app()
  const cookie = await write('', { n: 1 })
  const request = await open(cookie)
  await write(cookie, { n: 2 })
  const saved = Object.assign(request.session, { other: true }).save()
  request.session.n = 3
  flash(request.session, 'info', 'Saved')
  await saved
  const { session } = await open(await request.finish())
  expect([takeFlash(session), (await read(cookie)).n]).toEqual([{ info: ['Saved'] }, 3])
})

test('an update that runs again starts from clean data', async () => {
  const { write, open, read } = app()
  const cookie = await write('', { n: 1 })
  const { session } = await open(cookie)
  await write(cookie, { n: 2 })
  session.list = []
  await session.update((data) => data.list.push('once'))
  expect(await read(cookie)).toEqual({ n: 2, list: ['once'] })
})

test('with the user option, parallel updates each count once', async () => {
  const { write, visit, read } = app({ user })
  const cookie = await write('', { user: 'ada' })
  await Promise.all([1, 2, 3].map(() => visit(cookie, ({ session }) => session.update(increment))))
  expect(await read(cookie)).toEqual({ user: 'ada', n: 3 })
})

test('an update that names a user never writes that user under the old ID', async () => {
  const { write, open, read, store } = app({ user })
  const visitor = await write('', { n: 1 })
  const { session } = await open(visitor)
  beforeNext(store, 'create', down)
  await expect(session.update((data) => Object.assign(data, { user: 'ada' }))).rejects.toThrow(
    'down',
  )
  expect(await read(visitor)).toEqual({ n: 1 })
})

test('an update that signs a visitor in keeps its changes inside a value', async () => {
  const { write, visit, read } = app({ user })
  const cookie = await visit(await write('', { cart: [1] }), ({ session }) =>
    session.update((data) => Object.assign(data, { user: 'ada' }).cart.push(2)),
  )
  expect(await read(cookie)).toEqual({ cart: [1, 2], user: 'ada' })
})

test('an update that waits its turn follows a rotation, and not a change of user', async () => {
  const { write, open } = app({ user })
  const updatedAround = async (change) => {
    const request = await open(await write('', { user: 'ada', n: 1 }))
    const calls = [request.session.save(), request.session.update(increment), change(request)]
    const { value, reason } = (await Promise.allSettled(calls))[1]
    return value ?? reason.code
  }
  expect(await updatedAround(rotate)).toBe(2)
  expect(await updatedAround(({ session }) => session.set('user', 'bob'))).toBe('SESS_ENDED')
})

test('a rotation carries over every write that beats it', async () => {
  const { write, open, read, store } = app()
  const cookie = await write('', { a: 1 })
  const request = await open(cookie)
  await write(cookie, { b: 2 })
  beforeNext(store, 'get', () => void beforeNext(store, 'replace', () => write(cookie, { c: 3 })))
  await rotate(request)
  expect(await read(await request.finish())).toEqual({ a: 1, b: 2, c: 3 })
})
