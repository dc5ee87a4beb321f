// A writer is held before each of its file calls in turn, which is all that SIGSTOP or SIGKILL can do
// to it. Meanwhile a second store, with no memory in common, works on the same file.

import { afterEach, describe, expect, test, vi } from 'vitest'
import { claimsIn, later, open, record } from '../test/helpers.ts'
import { pooledDisk } from './disk.ts'
import { makeFolders } from './folders.ts'
import { Pruner } from './pruner.ts'

const TOO_BIG_TO_APPEND = 'x'.repeat(5000)

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

/** Runs `scene` once for each call that `act` makes. `resume` lets the writer end and gives its result. */
async function atEachCall(prepare, act, scene) {
  for (let step = 1; ; step++) {
    const { store, dir } = open()
    const slow = open({ blocking: false }, dir).store
    await prepare(store)
    const reached = Promise.withResolvers()
    const gate = Promise.withResolvers()
    let calls = 0
    for (const [name, call] of Object.entries(pooledDisk)) {
      vi.spyOn(pooledDisk, name).mockImplementation(async (...args) => {
        if (++calls === step) {
          reached.resolve('held')
          await gate.promise
        }
        return call(...args)
      })
    }
    const result = act(slow, dir)
    const held = (await Promise.race([reached.promise, result])) === 'held'
    vi.restoreAllMocks()
    if (!held) return expect(step).toBeGreaterThan(5)
    try {
      await scene(store, () => {
        gate.resolve()
        return result
      })
    } finally {
      gate.resolve()
    }
    expect(claimsIn(dir)).toEqual([])
  }
}

const textOf = async (store) => (await store.get('k', later()))?.text
const createOld = (store) => store.create('k', record('old'), later())

const changes = {
  append: (name) => ({
    leaves: name,
    run: (store) => store.replace('k', 'old', record(name), later()),
  }),
  rewrite: (name) => ({
    leaves: name + TOO_BIG_TO_APPEND,
    run: (store) => store.replace('k', 'old', record(name + TOO_BIG_TO_APPEND), later()),
  }),
  delete: () => ({ leaves: undefined, run: (store) => store.delete('k', 'old', later()) }),
}

describe.each(Object.keys(changes))('a stalled %s', (kind) => {
  const slow = changes[kind]('slow')

  test.each(Object.keys(changes))('and a later %s never both succeed', async (otherKind) => {
    const quick = changes[otherKind]('quick')
    await atEachCall(createOld, slow.run, async (store, resume) => {
      expect(['old', slow.leaves]).toContain(await textOf(store))
      const quickWon = await quick.run(store)
      expect(await resume()).toBe(!quickWon)
      expect(await textOf(store)).toBe(quickWon ? quick.leaves : slow.leaves)
    })
  })

  test('leaves alone a new record under the same key', async () => {
    await atEachCall(createOld, slow.run, async (store, resume) => {
      await store.delete('k', (await textOf(store)) ?? '', later())
      expect(await store.create('k', record('new'), later())).toBe(true)
      await resume()
      expect(await textOf(store)).toBe('new')
    })
  })
})

test('of a stalled create and a later one, exactly one succeeds', async () => {
  const create = (text) => (store) => store.create('k', record(text), later())
  await atEachCall(
    () => {},
    create('slow'),
    async (store, resume) => {
      const quickWon = await create('quick')(store)
      expect(await resume()).toBe(!quickWon)
      expect(await textOf(store)).toBe(quickWon ? 'quick' : 'slow')
    },
  )
})

test.each([
  ['touch', (store) => store.touch('k', 'old', later(), later())],
  ['append', changes.append('slow').run],
  ['rewrite', changes.rewrite('slow').run],
])('a stalled %s cannot bring back a record that was seen expired', async (_, act) => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const prepare = (store) => store.create('k', record('old', Date.now() + 1000), later())
  await atEachCall(prepare, act, async (store, resume) => {
    vi.setSystemTime(Date.now() + 1000)
    const seen = await store.get('k', later())
    expect(await resume()).toBe(seen !== undefined)
    expect(await store.get('k', later())).toEqual(seen)
  })
})

test('a stalled pruner leaves alone new records under expired keys', async () => {
  // More files than the pruner removes at once, so that some claims use a recycled folder.
  const keys = Array.from({ length: 10 }, (_, n) => `k${n}`)
  const createAll = (store, entry) =>
    Promise.all(keys.map((key) => store.create(key, entry, later())))
  let step = 0
  await atEachCall(
    (store) => createAll(store, record('old', 1)),
    (_, dir) => new Pruner(makeFolders(dir), pooledDisk).prune(),
    async (store, resume) => {
      // Each scene waits for the pruner's claims, so only some are played out.
      if (step++ % 7 !== 0) return resume()
      expect(await createAll(store, record('new'))).not.toContain(false)
      await resume()
      for (const key of keys) expect((await store.get(key, later()))?.text).toBe('new')
    },
  )
})
