import { expect, test } from 'vitest'
import { app, stopClock } from '../../../test/app.ts'
import { destroy, increment, rotate } from '../../../test/handlers.ts'
import { beforeNext, callsDuring, down, holdNext } from '../../../test/store-calls.ts'

const TIMEOUT = { code: 'SESS_STORE_TIMEOUT', message: expect.stringContaining('(replace)') }
const save = ({ session }, data) => Object.assign(session, data).save()

/** Requests that will each lose their first write, since the session has changed under them. */
async function outdated(count, options) {
  const server = app({ storeTimeout: '1m', ...options })
  const cookie = await server.write('', { n: 0 })
  const requests = await Promise.all(Array.from({ length: count }, () => server.open(cookie)))
  await app({ store: server.store }).write(cookie, { n: 1 })
  return { ...server, cookie, requests }
}

/** Starts a write that leads the queue, and is held there until `release` is called. */
async function blockQueue(store, request) {
  const held = holdNext(store, 'get')
  const saved = save(request, { first: true })
  return { saved, release: await held }
}

test('writes that wait together cost one read and one write, and see their own turns', async () => {
  const { requests, store, read, cookie } = await outdated(4)
  const { release } = await blockQueue(store, requests[0])
  let turns = []
  const calls = await callsDuring(store, async () => {
    const updates = requests.slice(1).map(({ session }) => session.update(increment))
    release()
    turns = await Promise.all(updates)
  })
  expect([calls, turns]).toEqual([
    ['replace', 'get', 'replace'],
    [2, 3, 4],
  ])
  expect(requests.map(({ session }) => session.n)).toEqual([1, 2, 3, 4])
  expect(await callsDuring(store, () => save(requests[3], { last: true }))).toEqual(['replace'])
  await save(requests[1], { middle: true })
  expect(await read(cookie)).toEqual({ n: 4, first: true, last: true, middle: true })
})

test.each([
  ['save', ({ session }) => session.save(), ['get', 'touch']],
  ['rotation', rotate, ['create', 'get', 'replace', 'replace']],
  ['logout', destroy, ['get', 'delete']],
])('a %s from the middle of a batch starts from the whole batch', async (_, act, calls) => {
  const { requests, store, read, cookie } = await outdated(3)
  const { release } = await blockQueue(store, requests[0])
  const updates = requests.slice(1).map(({ session }) => session.update(increment))
  release()
  await Promise.all(updates)
  expect(await callsDuring(store, () => act(requests[1]))).toEqual(calls)
  const expected = act === destroy ? {} : { n: 3, first: true }
  expect(await read((await requests[1].finish()) || cookie)).toEqual(expected)
})

test('each waiting write keeps its own deadline, and is not made after it', async () => {
  const wait = stopClock()
  const { requests, store, read, cookie } = await outdated(3)
  const held = holdNext(store, 'replace')
  const old = save(requests[1], { old: true })
  const releaseOld = await held
  wait(59_999)
  const { release } = await blockQueue(store, requests[0])
  releaseOld()
  await new Promise(setImmediate)
  const fresh = save(requests[2], { fresh: true })
  await expect(old).rejects.toMatchObject(TIMEOUT)
  wait(1)
  store.before = () => new Promise((resolve) => setTimeout(resolve, 5))
  release()
  await fresh
  expect(await read(cookie)).toEqual({ n: 1, first: true, fresh: true })
})

test('a write does not wait out a store call that is lost', async () => {
  const wait = stopClock()
  const { store, write, read } = app()
  const cookie = await write('', { n: 0 })
  store.before = () => 0
  const { open } = app({ store, storeTimeout: '20ms' })
  const requests = [await open(cookie), await open(cookie)]
  await write(cookie, { n: 1 })
  const held = new Promise((arrived) => {
    beforeNext(store, 'replace', () => {
      // A clock that is set back gives the lost call a deadline that this test never reaches.
      wait(-60_000)
      arrived(holdNext(store, 'get'))
      return 0
    })
  })
  const stuck = save(requests[0], { stuck: true })
  const release = await held
  store.before = () => 0
  await save(requests[1], { fresh: true })
  expect(await read(cookie)).toEqual({ n: 1, fresh: true })
  release()
  await stuck
})

test('an update that throws in a batch fails alone, and runs no more', async () => {
  const { requests, store, read, cookie } = await outdated(3)
  const { saved, release } = await blockQueue(store, requests[0])
  let runs = 0
  const refused = requests[1].session.update(() => JSON.parse(`{${runs++}`))
  const counted = requests[2].session.update(increment)
  release()
  await saved
  beforeNext(store, 'replace', () => app({ store }).write(cookie, { n: 10 }))
  await expect(refused).rejects.toThrow(SyntaxError)
  expect([await counted, runs, (await read(cookie)).n]).toEqual([11, 1, 11])
})

test('an update that throws costs no write', async () => {
  const { requests, store } = await outdated(1)
  const calls = await callsDuring(store, async () => {
    await expect(requests[0].session.update(() => JSON.parse('{'))).rejects.toThrow(SyntaxError)
    await new Promise(setImmediate)
  })
  expect(calls).toEqual(['get'])
})

test('an outage fails every write of a batch', async () => {
  const { requests, store } = await outdated(3)
  const { saved, release } = await blockQueue(store, requests[0])
  const others = requests.slice(1).map((request) => save(request, { other: true }))
  store.before = down
  release()
  const outcomes = await Promise.allSettled([saved, ...others])
  expect(outcomes.map(({ reason }) => reason.code)).toEqual(Array(3).fill('SESS_STORE_FAILED'))
})

test("one session's queue does not hold up another's write", async () => {
  const { requests, store, write, open } = await outdated(1)
  const other = await open(await write('', { n: 1 }))
  const { saved, release } = await blockQueue(store, requests[0])
  expect(await callsDuring(store, () => save(other, { n: 2 }))).toEqual(['replace'])
  release()
  await saved
})

test.each([
  ['a write', 'replace', (request) => save(request, { n: 2 })],
  ['a rotation', 'replace', rotate],
  ['a logout', 'delete', destroy],
  ['a revocation', 'delete', (_request, manager) => manager.revokeAll()],
])('%s that the store keeps refusing ends at its deadline', async (_, method, act) => {
  const wait = stopClock()
  const { requests, store, manager } = await outdated(1)
  const [key] = [...store.index.scan()].flat()
  const original = store[method]
  let refusals = 0
  store[method] = (given, ...rest) => {
    if (given !== key) return original(given, ...rest)
    refusals++
    wait(20_000)
    return false
  }
  await expect(act(requests[0], manager)).rejects.toMatchObject({
    code: 'SESS_STORE_TIMEOUT',
    message: expect.stringContaining('kept refusing a conditional write for 60000 ms (replace)'),
  })
  expect(refusals).toBe(3)
})
