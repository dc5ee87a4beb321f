import { expect, test } from 'vitest'
import { lacks } from '../support/programs.ts'
import { afterLogout, increments, keysKept } from './races.ts'
import { startPair } from './servers.ts'
import { onEachStore } from './stores.ts'

onEachStore({ redis: lacks('redis'), postgres: lacks('postgres') }, (fresh) => {
  test('50 parallel writes to different keys keep 50', async () => {
    expect(await keysKept(await startPair(fresh()), 50)).toBe(50)
  })

  test('50 parallel updates give 50, and 500 give 500', async () => {
    const servers = await startPair(fresh())
    for (const total of [50, 500]) {
      const told = Array.from({ length: total }, (_, index) => index + 1)
      expect(await increments(servers, total)).toEqual({ total, told })
    }
  })

  test('a slow request cannot undo a logout', async () => {
    const outcome = await afterLogout(await startPair(fresh()))
    expect(outcome).toEqual({ status: 200, cookies: [], data: {} })
  })
})
