import { expect, test } from 'vitest'
import { dump, remoteStore } from '../../../../tests/support/stores.ts'
import { app, secret, stopClock } from '../../test/app.ts'
import { bareSerializer } from '../../test/formats.ts'
import { destroy, nothing, user } from '../../test/handlers.ts'
import { beforeNext, callsDuring, down } from '../../test/store-calls.ts'

const HOUR = 3_600_000

test.each([
  ['moves the deadline', {}],
  ['reissues the cookie', { secret: ['another secret, long enough to be accepted too', secret] }],
  ['encrypts the record', { encrypt: true }],
  ['lists the session under its user', { user }],
])('a read is served although the store fails as it %s', async (_, options) => {
  const wait = stopClock()
  const store = remoteStore()
  const cookie = await app({ store }).write('', { user: 'ada' })
  const { open, types } = app({ store, ...options })
  wait(HOUR)
  const request = await open(cookie)
  store.before = down
  expect(await request.finish()).toBe(cookie)
  expect(types()).toEqual(['store-error'])
})

test('a read is served although its cookie has become too large to reissue', async () => {
  const wait = stopClock()
  const cookie = await app({ store: undefined, cookie: { chunks: 2 } }).write('', {
    text: 'x'.repeat(4000),
  })
  const { open, events } = app({ store: undefined })
  wait(HOUR)
  const request = await open(cookie)
  await request.finish()
  await request.finish()
  expect([request.session.text.length, request.lines]).toEqual([4000, []])
  expect(events).toMatchObject([{ type: 'commit-error', error: { code: 'SESS_COOKIE_TOO_LARGE' } }])
})

test('a read is served although maxSize has been lowered since', async () => {
  const { store, write } = app()
  const cookie = await write('', { list: ['x'.repeat(200)] })
  const { visit, types } = app({ store, maxSize: 100, encrypt: true })
  expect([await visit(cookie, nothing), types()]).toEqual([cookie, ['commit-error']])
})

test('the same data in another order or in new objects are no write', async () => {
  const { write, visit, store } = app()
  const cookie = await write('', { a: 1, b: { c: [2] }, d: Number.NaN })
  const rebuild = ({ exchange }) => exchange.assign({ d: Number.NaN, b: { c: [2] }, a: 1 })
  expect(await callsDuring(store, () => visit(cookie, rebuild))).toEqual(['get'])
})

test("another system's spelling of a record is no write, but any change to it is", async () => {
  const { write, visit, read, store } = app({ serializer: bareSerializer })
  const changes = [
    [nothing, { a: [1], b: 1 }],
    [({ session }) => session.a.push(2), { a: [1, 2], b: 1 }],
    [({ session }) => delete session.b, { a: [1] }],
  ]
  for (const [change, expected] of changes) {
    const cookie = await write('', { a: [1], b: 1 })
    for (const [key, record] of await dump(store))
      await store.replace(key, record.text, { ...record, text: ` ${record.text}` })
    const calls = await callsDuring(store, () => visit(cookie, change))
    expect([calls.includes('replace'), await read(cookie)]).toEqual([change !== nothing, expected])
  }
})

test('touch() restarts the idle timeout at once, and starts no session', async () => {
  const wait = stopClock()
  const { write, visit, read } = app({ idleTimeout: '1h' })
  const touch = ({ session }) => session.touch()
  const cookie = await write('', { n: 1 })
  wait(1000)
  await visit(cookie, touch)
  wait(HOUR - 1)
  expect([await read(cookie), await visit('', touch)]).toEqual([{ n: 1 }, ''])
})

test('a touch that loses to a write moves the deadline, and undoes nothing', async () => {
  const wait = stopClock()
  const { write, open, read } = app({ idleTimeout: '1h' })
  const cookie = await write('', { n: 1 })
  const slow = await open(cookie)
  await write(cookie, { n: 2 })
  wait(HOUR / 2)
  await slow.finish()
  wait(HOUR - 1)
  expect(await read(cookie)).toEqual({ n: 2 })
})

test('a touch that loses twice is no error', async () => {
  const { write, open, store } = app()
  const cookie = await write('', { n: 1 })
  const slow = await open(cookie)
  await write(cookie, { n: 2 })
  beforeNext(store, 'get', () => void beforeNext(store, 'touch', () => write(cookie, { n: 3 })))
  await slow.session.save()
  expect(slow.session.n).toBe(2)
})

test('upkeep on a session that has ended brings nothing back, and drops no write', async () => {
  const { write, store } = app()
  const cookie = await write('', { n: 1 })
  const { open, visit, types } = app({ store, encrypt: true })
  const slow = await open(cookie)
  await visit(cookie, destroy)
  await slow.finish()
  expect([(await dump(store)).size, types()]).toEqual([0, ['destroyed']])
})

test('after the headers, only save() asks about a cookie-only session', async () => {
  const wait = stopClock()
  const { write, open, visit, backing } = app({ revocations: remoteStore() })
  const cookie = await write('', { n: 1 })
  const socket = await open(cookie)
  await socket.finish()
  wait(HOUR)
  expect(await callsDuring(backing, socket.finish)).toEqual([])
  await socket.session.save()
  await visit(cookie, destroy)
  await expect(socket.session.save()).rejects.toMatchObject({ code: 'SESS_ENDED' })
})

test('after the headers, save() still moves the deadline of a stored session', async () => {
  const wait = stopClock()
  const { write, open, read } = app({ idleTimeout: '1h' })
  const cookie = await write('', { n: 1 })
  const socket = await open(cookie)
  await socket.finish()
  wait(HOUR / 2)
  await socket.session.save()
  wait(HOUR - 1)
  expect(await read(cookie)).toEqual({ n: 1 })
})
