import { describe, expect, test } from 'vitest'
import { REVOCABLE, stopClock } from '../../test/app.ts'
import { destroy, regenerate, rotate, user } from '../../test/handlers.ts'
import { beforeNext } from '../../test/store-calls.ts'

const ADA = { user: 'ada' }
const GROUPS = [
  ['revokeUser', (manager) => manager.revokeUser('ada')],
  ['revokeAll', (manager) => manager.revokeAll()],
]

describe.each(REVOCABLE)('%s', (_, app) => {
  describe.each(GROUPS)('%s', (_, revoke) => {
    test.each([
      ['each clock is behind the last', -5000],
      ['all happens in one millisecond', 0],
      ['each clock is ahead of the last', 5000],
    ])('ends earlier logins and no later one, when %s', async (_, skew) => {
      const wait = stopClock()
      const { write, read, manager } = app({ user })
      let earlier = await write('', ADA)
      for (let round = 0; round < 3; round++) {
        wait(skew)
        await revoke(manager)
        wait(skew)
        const later = await write('', ADA)
        expect([await read(earlier), await read(later)]).toEqual([{}, ADA])
        earlier = later
      }
    })

    test('waits for a store that is slow but within storeTimeout', async () => {
      const { write, read, manager, backing } = app({ user, storeTimeout: '1m' })
      const cookie = await write('', ADA)
      backing.before = () => new Promise((resolve) => setTimeout(resolve, 3))
      await revoke(manager)
      expect(await read(cookie)).toEqual({})
    })

    test('holds for as long as a cookie can', async () => {
      const wait = stopClock()
      const { write, read, manager } = app({ user, idleTimeout: '400d', absoluteTimeout: '400d' })
      const cookie = await write('', ADA)
      await revoke(manager)
      wait(400 * 86_400_000 - 1)
      expect(await read(cookie)).toEqual({})
    })

    test.each([0, 1, 2, 3, 4, 5])('before store call %d of a rotation ends it', async (call) => {
      const { write, open, read, manager, backing } = app({ user })
      const cookie = await write('', ADA)
      const request = await open(cookie)
      let calls = 0
      backing.before = () => (calls++ === call ? revoke(manager) : undefined)
      await rotate(request)
      const rotated = await request.finish()
      backing.before = undefined
      if (calls <= call) await revoke(manager)
      expect([await read(cookie), await read(rotated)]).toEqual([{}, {}])
    })

    test('is not undone by a request that has changed the user in its copy', async () => {
      const { write, open, read, manager } = app({ user: (data) => data.auth?.user })
      const slow = await open(await write('', { auth: ADA, note: 'private' }))
      await revoke(manager)
      slow.session.auth.user = 'bob'
      expect(await read(await slow.finish())).toEqual({})
    })
  })

  test('revokeUser leaves other users and visitors alone, and revokeAll does not', async () => {
    const { write, read, manager } = app({ user })
    const cookies = [await write('', { user: 'bob' }), await write('', { cart: [1] })]
    await manager.revokeUser('ada')
    expect(await Promise.all(cookies.map(read))).toEqual([{ user: 'bob' }, { cart: [1] }])
    await manager.revokeAll()
    expect(await Promise.all(cookies.map(read))).toEqual([{}, {}])
  })

  test('revokeUser spares one session, which can be spared again and rotated', async () => {
    const { write, visit, read, handleOf, manager } = app({ user })
    const [mine, other] = [await write('', ADA), await write('', ADA)]
    const except = await handleOf(mine)
    await manager.revokeUser('ada', { except })
    await manager.revokeUser('ada', { except })
    expect([await read(await visit(mine, rotate)), await read(other)]).toEqual([ADA, {}])
  })

  test('being spared undoes no earlier revocation, and prevents no later one', async () => {
    const { write, read, handleOf, manager } = app({ user })
    const [first, second] = [await write('', ADA), await write('', ADA)]
    for (const except of [await handleOf(first), await handleOf(second)])
      await manager.revokeUser('ada', { except })
    expect([await read(first), await read(second)]).toEqual([{}, {}])
  })

  test('revoke ends one session for good, and says whether there was one', async () => {
    const wait = stopClock()
    const { write, read, handleOf, manager, events } = app({ idleTimeout: '30d' })
    const [cookie, other] = [await write('', ADA), await write('', ADA)]
    const handle = await handleOf(cookie)
    expect([await manager.revoke(handle), await manager.revoke(handle)]).toEqual([true, false])
    expect(events.slice(2)).toEqual([{ type: 'destroyed', handle, reason: 'revoke' }])
    expect(await read(await write(cookie, { n: 1 }))).toEqual({ n: 1 })
    wait(29 * 86_400_000)
    expect([await read(cookie), await read(other)]).toEqual([{}, ADA])
  })

  test('revoke waits for a store that is slow but within storeTimeout', async () => {
    const { write, handleOf, manager, backing } = app({ storeTimeout: '1m' })
    const handle = await handleOf(await write('', ADA))
    backing.before = () => new Promise((resolve) => setTimeout(resolve, 5))
    expect(await manager.revoke(handle)).toBe(true)
  })

  test('revoke follows a session through a sign-in and a rotation', async () => {
    const { write, visit, read, handleOf, manager } = app({ user })
    const visitor = await write('', { cart: [1] })
    const handle = await handleOf(visitor)
    const cookie = await visit(await write(visitor, ADA), rotate)
    expect([await manager.revoke(handle), await read(cookie)]).toEqual([true, {}])
  })

  test('revoke does not follow to a session that started afresh', async () => {
    const { write, visit, read, handleOf, manager } = app()
    const old = await write('', { cart: [1] })
    const handle = await handleOf(old)
    const cookie = await visit(old, async (request) => {
      await regenerate(request)
      request.session.user = 'ada'
    })
    expect([await manager.revoke(handle), await read(cookie)]).toEqual([false, ADA])
  })

  test.each([
    ['written to', ({ session }) => session.set('n', 1), true],
    ['rotated', rotate, true],
    ['destroyed', destroy, false],
  ])('revoke ends a session that is %s under it', async (_, rival, wasThere) => {
    const { write, visit, read, handleOf, manager, backing, store } = app()
    let cookie = await write('', ADA)
    const handle = await handleOf(cookie)
    beforeNext(backing, store ? 'delete' : 'create', async () => {
      cookie = await visit(cookie, rival)
    })
    expect([await manager.revoke(handle), await read(cookie)]).toEqual([wasThere, {}])
  })
})
