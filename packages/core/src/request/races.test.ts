import { memoryStore } from '@sess/store-memory'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { remoteStore } from '../../../../tests/support/stores.ts'
import { app } from '../../test/app.ts'

/** Two servers on one store, as two processes would be. */
function servers(store) {
  return [app({ store }), app({ store })]
}

test('store calls in any order lose no write and undo no logout', async () => {
  async function run(scheduler, logsOut) {
    const store = remoteStore(memoryStore())
    const apps = servers(store)
    const cookie = await apps[0].write('', { n: 0 })
    store.before = (method) => scheduler.schedule(Promise.resolve(), method)
    const requests = Array.from({ length: 6 }, (_, i) =>
      apps[i % 2].visit(cookie, async ({ session }) => {
        if (session.n === undefined) return
        session[`key${i}`] = i
        if (i % 3 > 0) await session.update((data) => data.n++).catch(ignoreEnded)
      }),
    )
    if (logsOut) requests.push(apps[0].visit(cookie, ({ session }) => session.destroy()))
    const cookies = await scheduler.waitFor(Promise.all(requests))
    store.before = undefined
    const all = { n: 4, key0: 0, key1: 1, key2: 2, key3: 3, key4: 4, key5: 5 }
    expect(await apps[0].read(cookie)).toEqual(logsOut ? {} : all)
    expect(cookies.slice(0, 6)).toEqual(Array(6).fill(cookie))
  }
  await fc.assert(fc.asyncProperty(fc.scheduler(), fc.boolean(), run), { seed: 1, numRuns: 200 })
})

function ignoreEnded(error) {
  if (error.code !== 'SESS_ENDED') throw error
}

test('contention on one session costs about linear work', async () => {
  const { write, visit, read, store } = app({ storeTimeout: '1m' })
  const cookie = await write('', { n: 0 })
  const increment = () => visit(cookie, ({ session }) => session.update((data) => data.n++))
  await Promise.all(Array.from({ length: 500 }, increment))
  expect(await read(cookie)).toEqual({ n: 500 })
  expect(store.calls.length).toBeLessThan(3 * 500)
})
