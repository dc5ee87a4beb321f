import { expect, test } from 'vitest'
import { dump } from '../../../../tests/support/stores.ts'
import { app } from '../../test/app.ts'
import { destroy, regenerate, rotate, user } from '../../test/handlers.ts'
import { beforeNext, callsDuring, down } from '../../test/store-calls.ts'
import { flash } from '../index.ts'

const OUTAGE = { code: 'SESS_STORE_FAILED', status: 503 }
const UNSTORABLE = { code: 'SESS_UNSERIALIZABLE' }

async function opened(options) {
  const server = app(options)
  const cookie = await server.write('', { n: 1, list: [1] })
  server.events.length = 0
  return { ...server, cookie, request: await server.open(cookie) }
}

test.each([
  ['a new value', (session) => session.set('n', 2)],
  ['a new key', (session) => session.set('other', {})],
  ['a deletion', (session) => delete session.n],
  ['a nested change', (session) => session.list.push(2)],
  ['a flash message', (session) => flash(session, 'info', 'Saved')],
  ['a lifetime', (session) => Object.assign(session.cookie, { persistent: false })],
  ['a rotation', (session) => void session.regenerate({ keep: true })],
])('%s that the store fails reaches the error handler once', async (_, change) => {
  const { request, store, types } = await opened()
  store.before = down
  change(request.session)
  await expect(request.finish()).rejects.toMatchObject(OUTAGE)
  expect(await callsDuring(store, () => request.finish(503))).toEqual([])
  expect([request.lines, types()]).toEqual([[], ['store-error']])
})

test('a new session that the store fails is an error, and has no cookie', async () => {
  const { open, store } = app()
  const request = await open()
  store.before = down
  request.session.n = 1
  await expect(request.finish()).rejects.toMatchObject(OUTAGE)
  expect(request.exchange.responseHeaders()).toBeUndefined()
})

test.each([200, 399])(
  'a failed save that the handler answers with %d is thrown',
  async (status) => {
    const { request, store } = await opened()
    store.before = down
    request.session.n = 2
    await expect(request.session.save()).rejects.toMatchObject(OUTAGE)
    await expect(request.finish(status)).rejects.toMatchObject(OUTAGE)
  },
)

test("a failed save that the handler answers with 400 is the handler's own affair", async () => {
  const { request, events } = await opened()
  request.session.n = Symbol()
  await expect(request.session.save()).rejects.toMatchObject(UNSTORABLE)
  await request.finish(400)
  expect(events).toEqual([])
})

test('an error response does not hide a failure that nobody has heard of', async () => {
  const { request } = await opened({ maxSize: 200 })
  request.session.n = 'x'.repeat(200)
  await expect(request.session.save()).rejects.toMatchObject({ code: 'SESS_TOO_LARGE' })
  request.session.n = Symbol()
  await expect(request.finish(500)).rejects.toMatchObject(UNSTORABLE)
})

test("the error handler's answer gets through with any status", async () => {
  const { request, events } = await opened()
  request.session.n = Symbol()
  await expect(request.finish()).rejects.toMatchObject(UNSTORABLE)
  await request.finish(302)
  expect(events).toEqual([])
})

test('a second failure of another kind is an event', async () => {
  const { request, events } = await opened({ maxSize: 200 })
  request.session.n = Symbol()
  await expect(request.finish()).rejects.toMatchObject(UNSTORABLE)
  request.session.n = 'x'.repeat(200)
  await request.finish(500)
  expect(events).toMatchObject([{ type: 'commit-error', error: { code: 'SESS_TOO_LARGE' } }])
})

test('a save that succeeds makes up for one that failed', async () => {
  const { request, store, read } = await opened()
  beforeNext(store, 'replace', down)
  request.session.n = 2
  await expect(request.session.save()).rejects.toMatchObject(OUTAGE)
  await request.session.save()
  request.session.n = 3
  expect((await read(await request.finish())).n).toBe(3)
})

test('an update that throws does not hold back the other changes', async () => {
  const { request, read } = await opened()
  const busy = Object.assign(new Error('busy'), { status: 503 })
  await expect(request.session.update(() => raise(busy))).rejects.toBe(busy)
  request.session.n = 2
  expect((await read(await request.finish())).n).toBe(2)
})

test('a failed reload does not fail a response that has nothing to store', async () => {
  const { request, store, write, visit, open, cookie } = await opened()
  const replaced = await write('', { n: 1 })
  await visit(replaced, regenerate)
  const late = await open(replaced)
  store.before = down
  await expect(request.session.reload()).rejects.toMatchObject(OUTAGE)
  expect([await request.finish(), await late.finish()]).toEqual([cookie, replaced])
})

test('when the client has left, changes are stored', async () => {
  const { request, read, cookie } = await opened()
  request.session.n = 2
  request.exchange.abandon()
  await request.session.reload()
  expect((await read(cookie)).n).toBe(2)
})

test('when the client has left, a failure is an event, although the handler has heard of it', async () => {
  const { request, events } = await opened()
  request.session.n = Symbol()
  await expect(request.session.save()).rejects.toMatchObject(UNSTORABLE)
  request.exchange.abandon()
  await request.finish(500)
  expect(events).toMatchObject([{ type: 'commit-error', error: UNSTORABLE }])
})

test('with no listener, a failure that nobody can hear of throws nothing', async () => {
  const { request, read, cookie } = await opened({ onEvent: undefined })
  request.session.n = Symbol()
  request.exchange.abandon()
  await request.finish()
  expect((await read(cookie)).n).toBe(1)
})

test('when the client has left, no session starts', async () => {
  const { open, store, events } = app()
  const request = await open()
  request.session.n = 1
  request.exchange.abandon()
  expect(events).toMatchObject([{ type: 'commit-error', error: { code: 'SESS_HEADERS_SENT' } }])
  expect(store.calls).toEqual([])
})

test.each([
  ['a new session', '', 'create', ({ session }) => session.save()],
  ['a rotation', undefined, 'replace', rotate],
])('%s that failed is tried again under another ID', async (_, cookie, method, act) => {
  const { open, write, store, read } = app({ user })
  const request = await open(cookie ?? (await write('', { n: 1 })))
  request.session.n = 2
  let failedId = ''
  beforeNext(store, method, () => {
    failedId = request.session.id
    return down()
  })
  await expect(act(request)).rejects.toMatchObject(OUTAGE)
  await request.session.save()
  expect(request.session.id).not.toBe(failedId)
  expect(await read(await request.finish())).toEqual({ n: 2 })
})

test('a logout that failed can be made again', async () => {
  const { request, store } = await opened()
  beforeNext(store, 'delete', down)
  await expect(destroy(request)).rejects.toMatchObject(OUTAGE)
  await destroy(request)
  expect([await request.finish(), (await dump(store)).size]).toEqual(['', 0])
})

test.each([
  ['a new session', {}],
  ['a write', { n: 1 }],
])('%s over maxSize is refused, by its bytes', async (_, data) => {
  const { write } = app({ maxSize: 200 })
  await expect(write(await write('', data), { text: '€'.repeat(70) })).rejects.toMatchObject({
    code: 'SESS_TOO_LARGE',
  })
})

test("an ID that is in use never takes over another's session", async () => {
  const { write, read } = app({ ids: { generate: () => 'always the same' } })
  const cookie = await write('', { user: 'ada' })
  await expect(write('', { user: 'bob' })).rejects.toThrow(/"ids" generated an ID that is in use/)
  expect(await read(cookie)).toEqual({ user: 'ada' })
})

function raise(error) {
  throw error
}
