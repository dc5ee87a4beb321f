import { expect, test } from 'vitest'
import { dump } from '../../../../../tests/support/stores.ts'
import { app, secret } from '../../../test/app.ts'

test('native sessions move to another store with nobody signed out', async () => {
  const user = (data) => data.user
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
