import { expect, test } from 'vitest'
import { dump } from '../../../../../tests/support/stores.ts'
import { app, secret, stopClock } from '../../../test/app.ts'
import { destroy, rotate, user } from '../../../test/handlers.ts'

test('native sessions move to another store with nobody signed out', async () => {
  const old = app({ user })
  const before = await old.write('', { user: 'ada', at: new Date(0) })
  const { write, read, visit, manager } = app({ user, upgradeFrom: { secret, store: old.store } })

  const after = await write(before, { n: 1 })
  expect(await read(after)).toEqual({ user: 'ada', at: new Date(0), n: 1 })
  expect((await dump(old.store)).size).toBe(0)
  expect(await manager.listByUser('ada')).toHaveLength(1)

  await visit(after, ({ session }) => session.destroy())
  expect([await read(before), await read(after)]).toEqual([{}, {}])
})

/** An app whose sessions were kept in another store until now, under the cookie `old`. */
function moving(options) {
  const cookie = { name: 'old' }
  const old = app({ cookie })
  return { old, ...app({ upgradeFrom: { secret, store: old.store, cookie }, ...options }) }
}

test('parallel requests move a session once, and keep its absolute deadline', async () => {
  const wait = stopClock()
  const { old, open, store } = moving({ onEvent: undefined })
  const before = await old.write('', { n: 1 })
  wait(3_600_000)
  const [first, second] = await Promise.all([open(before), open(before)])
  const late = await open(before)
  expect([second.session.id, late.session.id]).toEqual([first.session.id, first.session.id])
  expect([late.session.cookie.maxAge, (await dump(store)).size]).toEqual([719 * 3_600_000, 2])
  wait(719 * 3_600_000)
  expect((await dump(store)).size).toBe(0)
})

test('the old cookie is cleared with the new one, and only if it came', async () => {
  const { old, open } = moving()
  const [moved, fresh] = [await open(await old.write('', { n: 1 })), await open()]
  await fresh.session.save()
  await Promise.all([moved.finish(), fresh.finish()])
  const names = ({ lines }) => lines.map((line) => line.split('=')[0])
  expect([names(moved), names(fresh)]).toEqual([['sid', 'old'], ['sid']])
})

test('a session that has ended or was replaced in the old store does not move', async () => {
  const { old, read, store } = moving()
  const [ended, replaced, live] = await Promise.all([1, 2, 3].map((n) => old.write('', { n })))
  await old.visit(ended, destroy)
  await old.visit(replaced, rotate)
  old.store.calls.length = 0
  expect([await read(ended), await read(replaced), (await dump(store)).size]).toEqual([{}, {}, 0])
  expect(old.store.calls).toEqual(['get', 'get'])
  expect(await read(`${ended}; ${replaced}; ${live}`)).toEqual({ n: 3 })
})

test('a live old cookie is found behind one whose copy has been destroyed', async () => {
  const { old, read, visit } = moving()
  const [first, second] = [await old.write('', { n: 1 }), await old.write('', { n: 2 })]
  await visit(first, destroy)
  expect(await read(`${first}; ${second}`)).toEqual({ n: 2 })
})
