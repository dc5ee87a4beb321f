import { expect, test } from 'vitest'
import { dump } from '../../../../../tests/support/stores.ts'
import { app, stopClock } from '../../../test/app.ts'
import { bareSerializer } from '../../../test/formats.ts'
import { rotate } from '../../../test/handlers.ts'

const ADA = { user: 'ada' }

/** Has each scan miss what `during(sweep)` stores, as a cursor does that has passed those keys. */
function scanAround(store, during) {
  const { inner } = store
  const scan = inner.index.scan
  let sweeps = 0
  inner.index.scan = async function* () {
    const keys = [...scan()].flat()
    await during(sweeps++)
    yield keys
    yield []
  }
  return () => sweeps
}

test.each([
  ['the native format', {}],
  ['a format that does not note rotations', { serializer: bareSerializer }],
])('in %s, revokeAll ends a session that rotates behind slow sweeps', async (_, options) => {
  const wait = stopClock()
  const { write, visit, read, manager, store } = app(options)
  let cookie = await write('', ADA)
  const bystander = await write('', { n: 1 })
  scanAround(store, async (sweep) => {
    if (sweep > 0) return
    cookie = await visit(cookie, rotate)
    wait(30_000)
  })
  await manager.revokeAll()
  expect([await read(cookie), await read(bystander)]).toEqual([{}, {}])
})

test('revokeAll ends a lone session that rotates behind three slow sweeps', async () => {
  const wait = stopClock()
  const { write, visit, read, manager, store } = app()
  let cookie = await write('', ADA)
  scanAround(store, async (sweep) => {
    if (sweep === 3) return
    cookie = await visit(cookie, rotate)
    wait(30_000)
  })
  await manager.revokeAll()
  expect(await read(cookie)).toEqual({})
})

test('one quick sweep is enough, as it follows each rotation', async () => {
  const wait = stopClock()
  const { write, visit, read, manager, store } = app()
  let cookie = await write('', ADA)
  const sweeps = scanAround(store, async () => {
    cookie = await visit(cookie, rotate)
    wait(14_999)
  })
  await manager.revokeAll()
  expect([await read(cookie), sweeps()]).toEqual([{}, 1])
})

test('a repeated sweep spares a login that came during the first', async () => {
  const wait = stopClock()
  const { write, read, manager, store } = app()
  let later = ''
  const sweeps = scanAround(store, async (sweep) => {
    if (sweep > 0) return
    later = await write('', ADA)
    wait(15_000)
  })
  await manager.revokeAll()
  expect([await read(later), sweeps()]).toEqual([ADA, 2])
})

test('after four slow sweeps, revokeAll says that it cannot be sure', async () => {
  const wait = stopClock()
  const { write, read, manager, store, events } = app()
  const cookie = await write('', ADA)
  const sweeps = scanAround(store, () => wait(15_000))
  await expect(manager.revokeAll()).rejects.toMatchObject({
    code: 'SESS_STORE_TIMEOUT',
    message: expect.stringContaining('Call it again'),
  })
  expect([await read(cookie), sweeps(), events[1].reason]).toEqual([{}, 4, 'revoke'])
})

test('revokeAll closes a scan that it has to leave', async () => {
  const { write, manager, store } = app()
  await write('', ADA)
  const keys = [...(await dump(store)).keys()]
  const closed = new Promise((resolve) => {
    store.index.scan = function* () {
      try {
        yield keys
      } finally {
        resolve('closed')
      }
    }
  })
  store.before = () => Promise.reject(new Error('down'))
  await expect(manager.revokeAll()).rejects.toMatchObject({ status: 503 })
  expect(await Promise.race([closed, new Promise(setImmediate)])).toBe('closed')
})
