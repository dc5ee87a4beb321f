import { signedCodec } from '@sess/codec-signed'
import { memoryStore } from '@sess/store-memory'
import { afterEach, expect, test, vi } from 'vitest'
import { dump, remoteStore } from '../../../../tests/support/stores.ts'
import { app, secret } from '../../test/app.ts'
import { plainIds } from '../../test/formats.ts'
import { down, holdNext } from '../../test/store-calls.ts'
import { guardStore, SessionError } from '../index.ts'

afterEach(() => vi.restoreAllMocks())

test.each([
  ['hangs', () => new Promise(() => {}), 'SESS_STORE_TIMEOUT'],
  ['fails', () => Promise.reject(new Error('down')), 'SESS_STORE_FAILED'],
  [
    'gives up',
    () => Promise.reject(new SessionError('SESS_STORE_TIMEOUT', 'locked')),
    'SESS_STORE_TIMEOUT',
  ],
])('a store that %s is a 503, and service resumes', async (_, fault, code) => {
  const store = remoteStore()
  const healthy = app({ store })
  const { open, events } = app({ store, storeTimeout: '20ms' })
  const cookie = await healthy.write('', { n: 1 })
  store.before = fault
  await expect(open(cookie)).rejects.toMatchObject({ code, status: 503 })
  expect(events).toMatchObject([{ type: 'store-error', operation: 'get' }])
  store.before = () => 0
  expect((await open(cookie)).session.n).toBe(1)
})

test.each([
  ['at once', memoryStore],
  ['later', remoteStore],
])('each call of a store that answers %s is an event with its duration', async (_, makeStore) => {
  const events = []
  const onEvent = (event) => events.push(event)
  const store = guardStore(makeStore(), { storeTimeout: 60_000, onEvent })
  const [far, startedAt] = [Date.now() + 60_000, performance.now()]
  await store.create('key', { text: 'a', expiresAt: far }, far)
  await store.replace('key', 'a', { text: 'b', expiresAt: far }, far)
  await store.touch('key', 'b', far + 1, far)
  expect(await store.get('key', far)).toEqual({ text: 'b', expiresAt: far + 1 })
  await store.delete('key', 'b', far)
  const elapsed = performance.now() - startedAt
  expect(events).toEqual(
    ['create', 'replace', 'touch', 'get', 'delete'].map((operation) => ({
      type: 'store-call',
      operation,
      duration: expect.toSatisfy((duration) => duration >= 0 && duration <= elapsed),
    })),
  )
})

test.each([
  ['an answer', () => undefined],
  ['a failure', down],
])('%s that comes after the deadline is no second event', async (_, outcome) => {
  const [inner, events] = [remoteStore(), []]
  const store = guardStore(inner, { storeTimeout: 5, onEvent: ({ type }) => events.push(type) })
  const held = holdNext(inner, 'get')
  await expect(store.get('key', Date.now() + 5)).rejects.toThrow('no answer within 5 ms (get)')
  ;(await held)(outcome())
  await new Promise(setImmediate)
  expect(events).toEqual(['store-error'])
})

test('an answer that arrived during a stall of our own is no timeout', async () => {
  const events = []
  const inner = { get: () => new Promise((resolve) => setTimeout(resolve, 3)) }
  const store = guardStore(inner, { storeTimeout: 1, onEvent: ({ type }) => events.push(type) })
  const answer = store.get('key', Date.now())
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
  await answer
  await new Promise(setImmediate)
  expect(events).toEqual(['store-call'])
})

test("a store's failure keeps its cause, with or without a listener", async () => {
  const cause = new SessionError('SESS_UNSUPPORTED', 'read-only')
  const store = guardStore({ get: () => Promise.reject(cause) }, { storeTimeout: 60_000 })
  await expect(store.get('key', Date.now() + 60_000)).rejects.toMatchObject({
    code: 'SESS_STORE_FAILED',
    message: 'The session store failed (get): read-only',
    cause,
  })
})

test('a failure does not quote a key that holds an ID', async () => {
  const { write, open, store, handleOf } = app({ ids: plainIds })
  const cookie = await write('', { n: 1 })
  const handle = await handleOf(cookie)
  store.before = (_method, key) => Promise.reject(new Error(`cannot read ${key}`))
  const { message, cause } = await open(cookie).catch((error) => error)
  expect([message, cause]).toEqual([
    `The session store failed (get): cannot read ${handle}`,
    undefined,
  ])
})

test('a damaged record is a miss and an event', async () => {
  const { write, read, store, types } = app()
  const cookie = await write('', { n: 1 })
  const [[key, record]] = await dump(store)
  await store.replace(key, record.text, { ...record, text: '{' })
  expect([await read(cookie), types()]).toEqual([{}, ['created', 'unreadable']])
})

test('a listener that throws or rejects breaks no request', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  for (const onEvent of [() => JSON.parse('{'), () => Promise.reject(new Error('no'))]) {
    const { write, read } = app({ onEvent })
    expect(await read(await write('', { n: 1 }))).toEqual({ n: 1 })
  }
  expect(warn).toHaveBeenCalledTimes(2)
})

test('encryption can be turned on, and its secret rotated, with nobody signed out', async () => {
  const store = remoteStore()
  const newer = 'another secret, long enough to be accepted too'
  const text = async () => [...(await dump(store)).values()][0].text
  let cookie = await app({ store }).write('', { card: 'visible' })
  expect(await app({ store, encrypt: 'required' }).read(cookie)).toEqual({})
  cookie = await app({ store, encrypt: true }).write(cookie, {})
  expect(await text()).not.toContain('visible')
  cookie = await app({ store, encrypt: true, secret: [newer, secret] }).write(cookie, {})
  const last = app({ store, encrypt: 'required', secret: newer })
  expect(await last.read(cookie)).toEqual({ card: 'visible' })
})

test.each([
  ["encrypt is 'required'", {}, { encrypt: 'required' }],
  ['none of the secrets', { encrypt: true }, { secret: 'another secret, long enough to be taken' }],
  ['none of the secrets', { encrypt: true }, { secret: undefined }],
])('a record that does not open says "%s"', async (problem, writer, reader) => {
  const codec = signedCodec({ secret })
  const { write, store } = app({ codec, ...writer })
  const { read, events } = app({ codec, store, ...reader })
  expect(await read(await write('', { n: 1 }))).toEqual({})
  expect(events).toMatchObject([
    { error: { code: 'SESS_UNREADABLE', message: expect.stringContaining(problem) } },
  ])
})

test("an encrypted record does not open under another session's key", async () => {
  const { write, read, store } = app({ encrypt: true })
  await write('', { user: 'admin' })
  const [[adminKey, admin]] = await dump(store)
  const cookie = await write('', { user: 'guest' })
  const [key, guest] = [...(await dump(store))].find(([each]) => each !== adminKey)
  await store.replace(key, guest.text, admin)
  expect(await read(cookie)).toEqual({})
})
