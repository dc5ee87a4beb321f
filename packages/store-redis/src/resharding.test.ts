import { readFileSync } from 'node:fs'
import { Cluster } from 'ioredis'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { beginMove, type RedisCluster, startCluster } from '../../../tests/support/redis.ts'
import { fill, open, record, scanAll, soon, textOf } from '../test/helpers.ts'

// Vitest fails the run on an unhandled rejection, which would have ended an app.
describe.skipIf(lacks('redis'))('while a slot moves', () => {
  let cluster: RedisCluster
  beforeAll(async () => {
    cluster = await startCluster({ shards: 1, empty: 1 })
  })
  afterEach(() => void vi.restoreAllMocks())
  afterAll(() => cluster.stop())

  let tags = 0
  /** A prefix that puts all keys in a slot of their own, on the first master. */
  async function freshSlot() {
    const prefix = `{${++tags}}`
    const [from, to] = cluster.masters
    const slot = await from.cli('cluster', 'keyslot', prefix)
    async function moveKeys() {
      const move = await beginMove(slot, from, to)
      await move.moveKeys()
      onTestFinished(move.finish)
      return move
    }
    return { prefix, slot, moveKeys }
  }

  /** Makes a user from the README's own rule, less the commands in `without`. */
  async function documentedUser(...without: string[]) {
    const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')
    const rule = /^ACL SETUSER (app .*)$/m.exec(readme)[1].replace('~sess:*', '~*').split(' ')
    for (const master of cluster.masters) {
      expect(await master.cli('acl', 'setuser', ...rule, ...without)).toBe('OK')
    }
    return cluster.masters[0].url.replace('//', '//app:password@')
  }

  test.each(['url', 'cluster'])('a scan by %s waits for keys on a new node', async (option) => {
    const { prefix, moveKeys } = await freshSlot()
    const store = open({ [option]: cluster.masters[0].url, prefix })
    const keys = await fill(store, 5)
    const move = await moveKeys()
    const seen = []
    let batches = 0
    for await (const batch of store.index.scan()) {
      seen.push(...batch)
      if (++batches === 4) await move.finish()
    }
    expect([...new Set(seen)].sort()).toEqual(keys)
  })

  test('a scan finds the keys that move behind its cursor', async () => {
    const { prefix, moveKeys } = await freshSlot()
    const store = open({ cluster: cluster.masters[0].url, prefix })
    const keys = await fill(store, 1500)
    const seen = new Set()
    for await (const batch of store.index.scan()) {
      if (seen.size === 0 && batch.length > 0) await (await moveKeys()).finish()
      for (const key of batch) seen.add(key)
    }
    expect([...seen].sort()).toEqual(keys)
  })

  test('a scan rejects, and names the slot, if the move never ends', async () => {
    const { prefix, slot, moveKeys } = await freshSlot()
    const store = open({ cluster: cluster.masters[0].url, prefix })
    await fill(store, 1)
    await moveKeys()
    const realNow = Date.now
    let skipped = 0
    vi.spyOn(Date, 'now').mockImplementation(() => realNow() + skipped)
    const scan = async () => {
      for await (const _ of store.index.scan()) skipped += 4000
    }
    await expect(scan()).rejects.toThrow(`slot ${slot} is still moving`)
  })

  test.each(['url', 'cluster'])('the documented ACL is enough for %s', async (option) => {
    const { prefix, moveKeys } = await freshSlot()
    const store = open({ [option]: await documentedUser(), prefix })
    await store.create('k', record('1'), soon())
    await store.index.add('ann', 'k', soon(), soon())
    const move = await moveKeys()

    expect(await store.replace('k', '1', record('2'), soon())).toBe(true)
    expect(await store.touch('k', '2', soon(), soon())).toBe(true)
    expect(await store.create('new', record('x'), soon())).toBe(true)
    await store.index.add('ann', 'new', soon(), soon())
    await store.index.remove('ann', 'k', soon())
    expect(await store.index.list('ann', soon())).toEqual(['new'])
    expect(await store.delete('new', 'x', soon())).toBe(true)
    expect(await textOf(store, 'k')).toBe('2')
    await move.finish()
    expect(await scanAll(store)).toEqual(['k'])
  })

  test('an ACL without ASKING is named as the cause', async () => {
    const { prefix, moveKeys } = await freshSlot()
    const store = open({ cluster: await documentedUser('-asking'), prefix })
    await fill(store, 1)
    await moveKeys()
    await expect(store.get('key0', soon())).rejects.toThrow('may run ASKING')
  })

  test('a client whose nodes pipeline by themselves follows it', async () => {
    const { prefix, moveKeys } = await freshSlot()
    const client = new Cluster(cluster.nodes, { redisOptions: { enableAutoPipelining: true } })
    const store = open({ client, prefix })
    const keys = await fill(store, 20)
    await moveKeys()
    expect(await Promise.all(keys.map((key) => textOf(store, key)))).toEqual(keys)
  })

  test('to a node that is down, calls fail until it is back', async () => {
    const { prefix, moveKeys } = await freshSlot()
    const [from, to] = cluster.masters
    const stores = [{ url: from.url }, { client: new Cluster([cluster.nodes[0]]) }].map((place) =>
      open({ ...place, prefix }),
    )
    await fill(stores[0], 1)
    await moveKeys()
    await to.cli('save')
    await to.kill()
    await Promise.all(
      stores.flatMap((store) => [
        expect(store.get('key0', soon())).rejects.toThrow(/Redis/),
        expect(store.delete('key0', 'key0', soon())).rejects.toThrow(/Redis/),
      ]),
    )
    await to.restart()
    for (const store of stores) {
      await expect.poll(() => textOf(store, 'key0'), { timeout: 30_000 }).toBe('key0')
    }
  })
})
