import { describe, expect, test } from 'vitest'
import { REVOCABLE, stopClock } from '../../test/app.ts'
import { destroy, increment, regenerate, rotate, user } from '../../test/handlers.ts'
import { flash, takeFlash } from '../index.ts'

describe.each(REVOCABLE)('%s', (_, makeApp) => {
  /** A request that has loaded `data`, after which another request has done `end`. */
  async function overtaken(end, data = { user: 'ada', note: 'private' }, options = { user }) {
    const app = makeApp(options)
    const cookie = await app.write('', data)
    const handle = await app.handleOf(cookie)
    const slow = await app.open(cookie)
    await app.visit(cookie, end)
    app.events.length = 0
    return { ...app, cookie, handle, slow }
  }

  describe.each([
    ['ended', destroy, 'The session has ended. It was destroyed or revoked'],
    ['replaced', regenerate, 'The session has ended. Another request gave it a new ID'],
  ])('a request whose session was %s', (reason, end, message) => {
    const error = { code: 'SESS_ENDED', message: expect.stringContaining(message) }

    test.each([
      ['save', (session) => session.save()],
      ['update', (session) => session.update(increment)],
      ['reload', (session) => session.reload()],
    ])('hears of it from each %s, and sends no cookie', async (_, call) => {
      const { slow, read, cookie } = await overtaken(end)
      await expect(call(slow.session)).rejects.toMatchObject(error)
      await expect(call(slow.session)).rejects.toMatchObject(error)
      await expect(slow.session.save()).rejects.toMatchObject(error)
      slow.session.late = true
      await slow.finish()
      expect([slow.lines, await read(cookie)]).toEqual([[], {}])
    })

    test('has no data left after a reload, and so drops no write', async () => {
      const { slow, events } = await overtaken(end)
      flash(slow.session, 'info', 'Saved')
      await expect(slow.session.reload()).rejects.toMatchObject(error)
      await slow.finish()
      expect([{ ...slow.session }, events]).toEqual([{}, []])
    })

    test('reports each dropped write once, and no mere touch', async () => {
      const { slow, events, handle } = await overtaken(end)
      const dropped = { type: 'dropped-write', handle, reason }
      const save = () => expect(slow.session.save()).rejects.toMatchObject(error)
      await save()
      expect(events).toEqual([])
      slow.session.n = 1
      await save()
      await save()
      expect(events).toEqual([dropped])
      await expect(slow.session.update(increment)).rejects.toMatchObject(error)
      expect(events).toEqual([dropped, dropped])
    })

    test('reports a dropped update', async () => {
      const { slow, events, handle } = await overtaken(end)
      await expect(slow.session.update(increment)).rejects.toMatchObject(error)
      expect(events).toEqual([{ type: 'dropped-write', handle, reason }])
    })

    test('cannot carry it to a new ID', async () => {
      const { slow, events, handle } = await overtaken(end)
      await rotate(slow)
      await slow.finish()
      expect([slow.lines, { ...slow.session }]).toEqual([[], {}])
      expect(events).toEqual([{ type: 'dropped-write', handle, reason }])
    })

    test('cannot carry it to a new ID without the user option either', async () => {
      const { slow, read } = await overtaken(end, undefined, {})
      await rotate(slow)
      expect(await read(await slow.finish())).toEqual({})
    })

    test('cannot carry it to a new ID after it has heard of the end', async () => {
      const { slow, read } = await overtaken(end, undefined, {})
      await expect(slow.session.save()).rejects.toMatchObject(error)
      await rotate(slow)
      expect(await read(await slow.finish())).toEqual({})
    })

    test('can sign in afresh with a regenerate() that is committed with a rotation', async () => {
      const { slow, read } = await overtaken(end)
      await Promise.allSettled([slow.session.save(), rotate(slow), regenerate(slow)])
      slow.session.user = 'bob'
      expect(await read(await slow.finish())).toEqual({ user: 'bob' })
    })

    test('can sign in afresh with regenerate()', async () => {
      const { slow, read } = await overtaken(end)
      await regenerate(slow)
      slow.session.user = 'bob'
      expect(await read(await slow.finish())).toEqual({ user: 'bob' })
    })

    test('signs in only as the second click on a form', async () => {
      const { slow, read, types } = await overtaken(end, { cart: [1] })
      slow.session.user = 'bob'
      const cookie = await slow.finish()
      expect([types(), await read(cookie)]).toEqual(
        reason === 'replaced' ? [['created'], { user: 'bob' }] : [['dropped-write'], {}],
      )
    })

    test('keeps what it assigned around a rotation only as the second click on a form', async () => {
      const { slow, read } = await overtaken(end, { cart: [1] }, {})
      slow.session.user = 'bob'
      await rotate(slow)
      expect(await read(await slow.finish())).toEqual(reason === 'replaced' ? { user: 'bob' } : {})
    })

    test.each([
      ['destroy()', destroy],
      ['a sign-out', ({ session }) => session.set('user', undefined)],
    ])('leaves a message after %s, unless the browser has a newer cookie', async (_, signOut) => {
      const { slow, open } = await overtaken(end)
      await signOut(slow)
      flash(slow.session, 'info', 'Signed out')
      const { session } = await open(await slow.finish())
      expect(takeFlash(session, 'info')).toEqual(reason === 'ended' ? ['Signed out'] : [])
      expect({ ...session }).toEqual({})
    })
  })

  test('a sign-in carries on nothing that a failed update had assigned', async () => {
    const { slow, read } = await overtaken(regenerate, { n: 1 })
    await expect(slow.session.update(increment)).rejects.toMatchObject({ code: 'SESS_ENDED' })
    slow.session.user = 'bob'
    expect(await read(await slow.finish())).toEqual({ user: 'bob' })
  })

  test('a rotation carries on nothing that an earlier save had stored or merged', async () => {
    const { write, open, visit, read } = makeApp()
    const cookie = await write('', { user: 'ada' })
    const slow = await open(cookie)
    await write(cookie, { role: 'admin' })
    await Object.assign(slow.session, { n: 1 }).save()
    await visit(cookie, regenerate)
    await rotate(slow)
    expect(await read(await slow.finish())).toEqual({})
  })

  test('a late request can start afresh after a logout once 30 seconds have passed', async () => {
    const wait = stopClock()
    const { open, read, cookie } = await overtaken(regenerate)
    const late = await open(cookie)
    wait(30_000)
    await destroy(late)
    late.session.n = 1
    expect(await read(await late.finish())).toEqual({ n: 1 })
  })

  test('a late request can save nothing without an error, but not something', async () => {
    const { open, cookie, events } = await overtaken(regenerate)
    const late = await open(cookie)
    await late.session.save()
    await destroy(late)
    await late.session.save()
    expect(events).toEqual([])
    late.session.n = 1
    await expect(late.session.save()).rejects.toMatchObject({ code: 'SESS_ENDED' })
  })

  test('save() fails after a rotation that found the session ended, although no data are left', async () => {
    const { slow } = await overtaken(destroy)
    await rotate(slow)
    await expect(slow.session.save()).rejects.toMatchObject({ code: 'SESS_ENDED' })
  })
})
