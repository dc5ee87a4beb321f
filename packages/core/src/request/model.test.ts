import { memoryStore } from '@sess/store-memory'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { remoteStore } from '../../../../tests/support/stores.ts'
import { app } from '../../test/app.ts'

const key = fc.constantFrom('a', 'b', 'c')
const step = fc.record({
  slot: fc.nat(2),
  action: fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('set'), key) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('delete'), key) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom('increment', 'save', 'reload')) },
    { weight: 4, arbitrary: fc.tuple(fc.constant('finish')) },
    { weight: 1, arbitrary: fc.tuple(fc.constantFrom('destroy', 'rotate')) },
  ),
})

/** Two servers on one store, as two processes would be. */
function servers(store) {
  return [app({ store }), app({ store })]
}

test('requests that overlap in any order behave as a map with patches does', async () => {
  async function run(steps) {
    const apps = servers(remoteStore())
    let cookie = await apps[0].write('', { n: 0 })
    // The model: the data behind each cookie, absent once it has ended, and each request's patch.
    const model = new Map([[cookie, { n: 0 }]])
    const issued = [cookie]
    const slots = []
    const successors = new Map()
    let serial = 0

    const flush = (slot, change = () => {}) => {
      const data = model.get(slot.cookie)
      if (!data) return false
      for (const [name, value] of Object.entries(slot.patch)) data[name] = value
      change(data)
      slot.patch = {}
      return true
    }
    const settles = async (promise, lives) =>
      expect(
        await promise.then(
          () => 'done',
          (error) => error.code,
        ),
      ).toBe(lives ? 'done' : 'SESS_ENDED')

    for (const { slot: index, action } of steps) {
      if (!slots[index]) {
        if (!model.has(cookie)) break
        const request = await apps[index % 2].open(cookie)
        expect({ ...request.session }).toEqual(model.get(cookie))
        slots[index] = { request, cookie, patch: {} }
      }
      const slot = slots[index]
      const { session } = slot.request
      const [kind, name] = action
      if (kind === 'set') {
        session[name] = slot.patch[name] = { serial: serial++ }
      } else if (kind === 'delete' && name in session && !(name in slot.patch)) {
        delete session[name]
        slot.patch[name] = undefined
      } else if (kind === 'increment') {
        const increment = (data) => data.n++
        await settles(session.update(increment), flush(slot, increment))
      } else if (kind === 'save') {
        await settles(session.save(), flush(slot))
      } else if (kind === 'reload') {
        slot.patch = {}
        await settles(session.reload(), model.has(slot.cookie))
        expect({ ...session }).toEqual(model.get(slot.cookie) ?? {})
      } else if (kind === 'rotate' && model.has(slot.cookie)) {
        await session.regenerate({ keep: true })
        flush(slot)
        cookie = await slot.request.finish()
        issued.push(cookie)
        successors.set(slot.cookie, cookie)
        model.set(cookie, model.get(slot.cookie)).delete(slot.cookie)
        slots[index] = undefined
      } else if (kind === 'destroy') {
        await session.destroy()
        let newest = slot.cookie
        while (successors.has(newest)) newest = successors.get(newest)
        expect(await slot.request.finish()).toBe(model.delete(newest) ? '' : slot.cookie)
        slots[index] = undefined
      } else if (kind === 'finish') {
        flush(slot)
        expect(await slot.request.finish()).toBe(slot.cookie)
        slots[index] = undefined
      }
      for (const each of issued) expect(await apps[0].read(each)).toEqual(model.get(each) ?? {})
    }
  }
  const steps = fc.array(step, { minLength: 5, maxLength: 30, size: 'max' })
  await fc.assert(fc.asyncProperty(steps, run), { seed: 1, numRuns: 500 })
})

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
