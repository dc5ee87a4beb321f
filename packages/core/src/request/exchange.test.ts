import { memoryStore } from '@sess/store-memory'
import { expect, test } from 'vitest'
import { app, secret, stopClock } from '../../test/app.ts'
import { destroy, regenerate, user } from '../../test/handlers.ts'
import { callsDuring } from '../../test/store-calls.ts'
import { csrfToken, SessionBase } from '../index.ts'

/** Opens a request as a binding with a session object of its own does. */
async function openWithControl(manager, cookie) {
  const controls = []
  const view = {
    reserved: new Set(),
    create(control) {
      controls.push(control)
      return new SessionBase(control)
    },
  }
  const exchange = await manager.open({ headers: { cookie }, tls: false }, view)
  return { exchange, control: controls[0] }
}

test('assigning an object replaces the data, and assigning the session changes nothing', async () => {
  const { write, visit, read } = app({ user })
  const cookie = await visit(await write('', { a: 1 }), ({ exchange }) => exchange.assign({ b: 2 }))
  expect(await read(cookie)).toEqual({ b: 2 })
  const bob = await visit(await write(cookie, { user: 'ada' }), ({ exchange }) => {
    exchange.assign(exchange.session)
    exchange.session.user = 'bob'
  })
  expect(await read(bob)).toEqual({ user: 'bob' })
})

test.each([null, undefined])('assigning %s destroys the session', async (value) => {
  const { write, visit, read } = app()
  const cookie = await write('', { a: 1 })
  expect(await visit(cookie, ({ exchange }) => exchange.assign(value))).toBe('')
  expect(await read(cookie)).toEqual({})
})

test.each([['text'], [[1]], [false]])('assigning %j is refused', async (value) => {
  const { exchange } = await app().open()
  expect(() => exchange.assign(value)).toThrow(
    expect.objectContaining({
      code: 'SESS_INVALID_ARGUMENT',
      message: expect.stringContaining('an object of data'),
    }),
  )
})

test.each([
  [{}, {}, undefined],
  [{}, { cart: [1] }, ['Cookie']],
  [{ user }, { cart: [1] }, undefined],
  [{ user }, { user: 'ada' }, ['Cookie']],
])('with %o, a response for the data %j varies by %j', async (options, data, names) => {
  const { write, open } = app(options)
  expect((await open(await write('', data))).exchange.variesBy).toEqual(names)
})

test.each([
  ['a store in this process', () => memoryStore()],
  ['no store', () => undefined],
])('with %s, a request needs no promise', async (_, makeStore) => {
  const { manager, write, open } = app({ store: makeStore() })
  const cookie = await write('', { n: 1 })
  const exchange = manager.open({ headers: { cookie }, tls: false })
  exchange.session.n++
  expect(exchange.commit(200)).toBeUndefined()

  const request = await open(cookie)
  await request.session.save()
  await request.exchange.commit(200)
  expect(request.exchange.commit(200)).toBeUndefined()
})

test("a binding sees a session's state and deadline", async () => {
  stopClock()
  const { manager, write, visit } = app({ idleTimeout: '1h' })
  const look = async (cookie) => {
    const { state, expiresAt } = (await openWithControl(manager, cookie)).control
    return [state, expiresAt]
  }
  const cookie = await write('', { n: 1 })
  expect(await look('')).toEqual(['new', undefined])
  expect(await look(cookie)).toEqual(['stored', Date.now() + 3_600_000])
  await visit(cookie, regenerate)
  expect(await look(cookie)).toEqual(['gone', undefined])
})

test.each([
  ['record', ['replace'], false],
  ['cookie', ['touch'], true],
])('a binding can renew the %s of a stored session alone', async (what, calls, sendsCookie) => {
  const { manager, write, store } = app()
  const renew = async (cookie) => {
    const { exchange, control } = await openWithControl(manager, cookie)
    control.renew(what)
    const made = await callsDuring(store, () => exchange.commit(200))
    return [made, exchange.responseHeaders() !== undefined]
  }
  expect(await renew(await write('', { n: 1 }))).toEqual([calls, sendsCookie])
  expect(await renew('')).toEqual([[], false])
})

test("a binding can set one session's idle timeout with no new cookie", async () => {
  const { manager, write, open, store } = app()
  const cookie = await write('', { n: 1 })
  const setToAnHour = async () => {
    const { exchange, control } = await openWithControl(manager, cookie)
    control.setIdleTimeout(3_600_000)
    return [await callsDuring(store, () => exchange.commit(200)), exchange.responseHeaders()]
  }
  expect([await setToAnHour(), await setToAnHour()]).toEqual([
    [['replace'], undefined],
    [[], undefined],
  ])
  expect((await open(cookie)).session.cookie.idleTimeout).toBe(3_600_000)
})

test('a cookie that is due survives a reload, and is not tried after the headers', async () => {
  const { write, store } = app()
  const cookie = await write('', { n: 1 })
  const { open } = app({ store, secret: ['another secret, long enough to be accepted', secret] })
  const [reloading, streaming] = [await open(cookie), await open(cookie)]
  await reloading.session.reload()
  expect(await reloading.finish()).not.toBe(cookie)
  streaming.exchange.responseHeaders()
  expect(await callsDuring(store, streaming.finish)).toEqual([])
})

test('a CSRF token starts a session, and costs a stored one no write', async () => {
  const { visit, store } = app()
  const issue = ({ session }) => csrfToken(session)
  const cookie = await visit('', issue)
  expect(await callsDuring(store, () => visit(cookie, issue))).toEqual(['get'])
})

test('a CSRF token from before a logout starts no session after it', async () => {
  const { visit } = app()
  expect(await visit('', (request) => csrfToken(request.session) && destroy(request))).toBe('')
})

test('the generator of IDs gets what the binding passed along', async () => {
  const { manager } = app({ ids: { generate: (context) => `id of ${context}` } })
  const exchange = await manager.open({ headers: {}, tls: false, context: 'the request' })
  expect(exchange.id).toBe('id of the request')
})
