import { expect, test } from 'vitest'
import { dump, remoteStore } from '../../../../../tests/support/stores.ts'
import { app, stopClock } from '../../../test/app.ts'
import { bareSerializer } from '../../../test/formats.ts'
import { destroy, rotate, user } from '../../../test/handlers.ts'
import { beforeNext } from '../../../test/store-calls.ts'

const ADA = { user: 'ada' }
const revocable = (options) => app({ user, revocations: remoteStore(), ...options })
const unsupported = (text) => ({ code: 'SESS_UNSUPPORTED', message: expect.stringContaining(text) })

test.each([
  [-1, ADA],
  [0, {}],
  [1, {}],
])('a cookie that has only its times meets a revocation %d ms later', async (gap, expected) => {
  const wait = stopClock()
  const before = app({ user, store: undefined })
  const created = await before.write('', ADA)
  wait(60_000)
  const cookies = [await before.write('', ADA), await before.visit(created, rotate)]
  wait(gap)
  const { manager, read } = revocable()
  await manager.revokeUser('ada')
  expect(await Promise.all(cookies.map(read))).toEqual([expected, expected])
})

test('a cookie with no times at all is ended by any revocation of its user', async () => {
  const serializer = { ...bareSerializer, keepsMeta: true }
  const { write, read, manager } = revocable({ serializer })
  const cookie = await write('', ADA)
  await manager.revokeUser('ada')
  expect(await read(cookie)).toEqual({})
})

test.each(['create', 'replace'])(
  'a revocation whose %s loses to another counts',
  async (method) => {
    const { write, read, manager, backing } = revocable()
    if (method === 'replace') await manager.revokeUser('ada')
    let between = ''
    beforeNext(backing, method, async () => {
      await manager.revokeUser('ada')
      between = await write('', ADA)
    })
    await manager.revokeUser('ada')
    expect([between === '', await read(between)]).toEqual([false, {}])
  },
)

test('a revocation that the store keeps refusing is an error', async () => {
  const wait = stopClock()
  const { manager, backing } = revocable()
  backing.create = () => void wait(1000)
  await expect(manager.revokeAll()).rejects.toMatchObject({ code: 'SESS_STORE_TIMEOUT' })
})

test.each(['{', '[2,0,false]', '[1,"0",false]', 'null'])(
  'a mark that reads %s is an outage, and revives nothing',
  async (text) => {
    for (const end of [destroy, undefined]) {
      const { write, visit, read, manager, backing } = revocable()
      const cookie = await write('', ADA)
      await (end ? visit(cookie, end) : manager.revokeAll())
      const [[key, record]] = await dump(backing)
      await backing.replace(key, record.text, { ...record, text })
      await expect(read(cookie)).rejects.toMatchObject({
        code: 'SESS_STORE_FAILED',
        message: expect.stringContaining('damaged or of a later format'),
      })
    }
  },
)

test("a logout's mark goes five minutes after the session's last cookie", async () => {
  stopClock()
  const { write, visit, backing } = revocable({ absoluteTimeout: '1h' })
  await visit(await write('', ADA), destroy)
  const [mark] = (await dump(backing)).values()
  expect(mark.expiresAt - Date.now()).toBe(65 * 60_000)
})

test('a change of lifetime needs a new ID only for the absolute timeout, with revocations', async () => {
  const keepsId = async ({ write, open }, lifetime) => {
    const { session } = await open(await write('', ADA))
    const { id } = session
    Object.assign(session.cookie, lifetime)
    return session.id === id
  }
  expect([
    await keepsId(revocable(), { absoluteTimeout: '1h' }),
    await keepsId(revocable(), { idleTimeout: '1h' }),
    await keepsId(app({ store: undefined }), { absoluteTimeout: '1h' }),
    await keepsId(app(), { absoluteTimeout: '1h' }),
  ]).toEqual([false, true, true, true])
})

test('a rotation from a copy that has expired leaves the renewed cookie alone', async () => {
  const wait = stopClock()
  const { write, open, read } = revocable({ idleTimeout: '1h' })
  const cookie = await write('', ADA)
  const slow = await open(cookie)
  wait(50 * 60_000)
  const renewed = await write(cookie, { n: 1 })
  wait(20 * 60_000)
  await slow.session.regenerate({ keep: [] })
  await slow.finish()
  expect([slow.lines, await read(renewed)]).toEqual([[], { ...ADA, n: 1 }])
})

test.each([
  ['a rotation sends no cookie', rotate, []],
  ['a logout still clears the cookie', destroy, [expect.stringMatching(/^sid=;/)]],
])('with no revocations and past the deadline, %s', async (_, act, lines) => {
  const wait = stopClock()
  const { write, open } = app({ store: undefined, idleTimeout: '1h' })
  const slow = await open(await write('', ADA))
  wait(3_600_000)
  await act(slow)
  await slow.finish()
  expect(slow.lines).toEqual(lines)
})

test('a new ID for a change of lifetime leaves the handler its session object', async () => {
  const { write, open } = revocable()
  const request = await open(await write('', ADA))
  const { session } = request
  session.cookie.maxAge = '1d'
  expect(request.session).toBe(session)
})

test('in a format with no room for meta, a logout follows a rotation', async () => {
  const { write, visit, read } = revocable({ serializer: bareSerializer })
  const cookie = await write('', ADA)
  const rotated = await visit(cookie, rotate)
  expect(await read(rotated)).toEqual(ADA)
  await visit(cookie, destroy)
  expect(await read(rotated)).toEqual({})
})

test('what cookie-only sessions cannot do is refused with the remedy', async () => {
  const { manager } = app({ user, store: undefined })
  await expect(manager.listByUser('ada')).rejects.toMatchObject(unsupported('"store" option'))
  await expect(manager.revokeAll()).rejects.toMatchObject(unsupported('"revocations" option'))
})

test('a format with no room for meta can revoke single sessions alone', async () => {
  const { manager, write, open, read, handleOf, backing } = revocable({
    serializer: bareSerializer,
  })
  const cookie = await write('', ADA)
  expect(backing.calls).toEqual([])
  const { session } = await open(cookie)
  expect(() => Object.assign(session.cookie, { maxAge: '1d' })).toThrow(
    expect.objectContaining(unsupported('no room for a lifetime')),
  )
  await expect(manager.revokeAll()).rejects.toMatchObject(unsupported('only single sessions'))
  await manager.revoke(await handleOf(cookie))
  expect(await read(cookie)).toEqual({})
})

test.each([
  ['is no session', '{', 'cannot be read'],
  ['has no ID', '{"data":{"n":1}}', 'has no ID'],
])('a genuine cookie that %s is a miss and an event', async (_, text, problem) => {
  const serializer = { ...bareSerializer, stringify: () => text }
  const { write, read, events } = app({ store: undefined, serializer })
  const cookie = await write('', { n: 1 })
  expect(await read(cookie)).toEqual({})
  expect(events.slice(1)).toMatchObject([
    {
      type: 'unreadable',
      error: { code: 'SESS_UNREADABLE', message: expect.stringContaining(problem) },
    },
  ])
  expect(await app({ store: undefined, serializer, onEvent: undefined }).read(cookie)).toEqual({})
})
