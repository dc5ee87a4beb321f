import { afterEach, expect, test, vi } from 'vitest'
import { dump, remoteStore } from '../../../../tests/support/stores.ts'
import { app, secret } from '../../test/app.ts'
import { SessionError } from '../contracts/errors.ts'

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

test("an encrypted record does not open under another session's key", async () => {
  const { write, read, store } = app({ encrypt: true })
  await write('', { user: 'admin' })
  const [[adminKey, admin]] = await dump(store)
  const cookie = await write('', { user: 'guest' })
  const [key, guest] = [...(await dump(store))].find(([each]) => each !== adminKey)
  await store.replace(key, guest.text, admin)
  expect(await read(cookie)).toEqual({})
})
