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

test('revokeAll sweeps on while slow sweeps find rotated sessions', async () => {
  const wait = stopClock()
  const { write, visit, read, manager, store } = app()
  const cookies = [await write('', ADA), await write('', ADA), await write('', ADA)]
  const sweeps = scanAround(store, async (sweep) => {
    // Each sweep catches one session, and the others get away.
    for (let index = sweep; index < cookies.length; index++) {
      if (sweep === 0 || index > sweep) cookies[index] = await visit(cookies[index], rotate)
    }
    wait(30_000)
  })
  await manager.revokeAll()
  expect([await Promise.all(cookies.map(read)), sweeps()]).toEqual([[{}, {}, {}], 4])
})

test('revokeAll spares a login that came after its first sweep began', async () => {
  const { write, read, manager, store } = app()
  let later = ''
  scanAround(store, async (sweep) => {
    if (sweep === 0) later = await write('', ADA)
  })
  await manager.revokeAll()
  expect(await read(later)).toEqual(ADA)
})

test.each([
  [14_999, 'stops after the second', 2],
  [15_000, 'gives up after the ninth', 9],
])('while sweeps of %d ms keep finding rotations, revokeAll %s', async (duration, _, count) => {
  const wait = stopClock()
  const { write, visit, manager, store } = app()
  const sweeps = scanAround(store, async () => {
    await visit(await write('', ADA), rotate)
    wait(duration)
  })
  const error = await manager.revokeAll().catch((error) => error)
  expect(sweeps()).toBe(count)
  if (count === 2) return expect(error).toBeUndefined()
  expect(error).toMatchObject({
    code: 'SESS_STORE_TIMEOUT',
    message: expect.stringContaining('Call it again'),
  })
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
