import { ObjectId } from 'bson'
import { expect, test } from 'vitest'
import { app } from '../../test/app.ts'
import { user } from '../../test/handlers.ts'

const HEX = '507f1f77bcf86cd799439011'

test.each([
  ['an ObjectId', new ObjectId(HEX), HEX],
  ['a number', 0, '0'],
  ['a BigInt', 2n ** 64n, '18446744073709551616'],
])('%s is the same user as its text', async (_, id, text) => {
  const { write, read, manager } = app({ user })
  const cookie = await write('', { user: id, n: 1 })
  expect(await write(cookie, { user: text })).toBe(cookie)
  expect(await write(cookie, { user: id })).toBe(cookie)
  expect(await manager.listByUser(text)).toHaveLength(1)
  await manager.revokeUser(id)
  expect(await read(cookie)).toEqual({})
})

test('an ID that loses its text form when it is stored is refused at the login', async () => {
  class AccountId {
    toString() {
      return 'ada'
    }
  }
  const { write, store } = app({ user })
  await expect(write('', { user: new AccountId() })).rejects.toThrow('a text form of its own')
  expect(store.calls).toEqual([])
})

test.each([[{ id: 1 }], [['ada']], [new Date(0)], [Buffer.from('ada')], [Number.NaN], [true]])(
  "%o is no user's ID",
  async (id) => {
    const { write, manager } = app({ user })
    const refusal = { code: 'SESS_INVALID_ARGUMENT' }
    await expect(write('', { user: id })).rejects.toMatchObject(refusal)
    await expect(manager.revokeUser(id)).rejects.toMatchObject(refusal)
  },
)
