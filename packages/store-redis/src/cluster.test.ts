import { Cluster, Redis } from 'ioredis'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { beginMove, startCluster } from '../../../tests/support/redis.ts'
import {
  eventually,
  fill,
  open,
  record,
  scanAll,
  soon,
  textOf,
  uniquePrefix,
} from '../test/helpers.ts'
import { startProxy } from '../test/proxy.ts'

const keys = Array.from({ length: 9 }, (_, index) => `key${index}`)

describe.skipIf(lacks('redis'))('on a cluster', () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>
  beforeAll(async () => {
    cluster = await startCluster()
  })
  afterAll(() => cluster.stop())

  test('a scan covers every master, also one whose connection has dropped', async () => {
    const client = new Cluster(cluster.nodes, { redisOptions: { keyPrefix: 'scan:' } })
    const store = open({ client })
    const keys = await fill(store, 60)
    expect(await cluster.masters[1].cli('keys', 'scan:sess:s:*')).not.toBe('')
    await cluster.masters[1].cli('client', 'kill', 'type', 'normal')
    await eventually(() => expect(client.nodes('master')).toHaveLength(2))
    expect(await scanAll(store)).toEqual(keys)
  })

  test('follows a slot as it moves', async () => {
    const store = open({ cluster: cluster.masters[0].url, prefix: '{b}' })
    const [from, to] = cluster.masters
    await store.create('k', record('1'), soon())

    const move = await beginMove(await from.cli('cluster', 'keyslot', '{b}'), from, to)
    await move.moveKeys()
    expect(await store.replace('k', '1', record('2'), soon())).toBe(true)
    expect(await textOf(store, 'k')).toBe('2')

    await move.finish()
    expect(await store.replace('k', '1', record('3'), soon())).toBe(false)
    expect(await store.replace('k', '2', record('3'), soon())).toBe(true)
    expect(await scanAll(store)).toEqual(['k'])
  })

  test('reads from the master whatever scaleReads says', async () => {
    const chosen: string[] = []
    const client = new Cluster(cluster.nodes, {
      scaleReads(nodes, command) {
        chosen.push(command.name)
        return nodes[0]
      },
    })
    const store = open({ client })
    await store.get('k', soon())
    await store.index.list('ann', soon())
    await client.get('own')
    expect(chosen).toEqual(['get'])
  })

  test('a write whose reply is lost throws and is not repeated', async () => {
    const { port } = cluster.masters[2]
    const proxy = await startProxy(port)
    const natMap = { [`127.0.0.1:${port}`]: { host: '127.0.0.1', port: proxy.port } }
    const store = open({ client: new Cluster([cluster.nodes[0]], { natMap }), prefix: '{a}' })
    const rival = open({ cluster: cluster.masters[0].url, prefix: '{a}' })
    await store.create('k', record('old'), soon())

    const cut = proxy.cutAtReply()
    const write = expect(store.replace('k', 'old', record('new'), soon())).rejects.toThrow(/lost/)
    await cut
    expect(await rival.replace('k', 'new', record('old'), soon())).toBe(true)
    proxy.mend()
    await write
    expect(await textOf(rival, 'k')).toBe('old')
  })

  test.each([
    ['a read', (store) => Promise.all(keys.map((key) => textOf(store, key)))],
    ['a write', (store) => Promise.all(keys.map((key) => store.touch(key, key, soon(), soon())))],
    ['a list', (store) => Promise.all(keys.map((key) => store.index.list(key, soon())))],
    ['a scan', scanAll],
  ])('"url" of one node reaches them all, starting with %s', async (_, act) => {
    const [{ url }, prefix] = [cluster.masters[0], uniquePrefix()]
    const control = open({ cluster: url, prefix })
    await fill(control, keys.length)
    for (const key of keys) await control.index.add(key, key, soon(), soon())
    expect(await act(open({ url, prefix }))).toEqual(await act(control))
  })

  test("an app's client for one node is told to be a Cluster, and scans no part", async () => {
    const store = open({ client: new Redis(cluster.masters[0].url), prefix: '{a}' })
    await expect(store.get('k', soon())).rejects.toThrow(/pass a Cluster/)
    await expect(scanAll(store)).rejects.toThrow(/pass a Cluster/)
  })
})

describe.skipIf(lacks('redis'))('a cluster whose nodes are replaced', () => {
  test('is found again by its listed address once no known node answers', async () => {
    const [old, next] = await Promise.all([start(), start()])
    const front = await startProxy(old.masters[0].port)
    const store = open({ cluster: front.url })
    await store.create('k', record('old'), soon())
    await old.stop()
    front.retarget(next.masters[0].port)
    await eventually(async () => expect(await textOf(store, 'k')).toBeUndefined())
  })

  test('is found again by its known nodes once the listed one has gone', async () => {
    const { masters, replicas } = await start()
    const front = await startProxy(masters[0].port)
    const store = open({ cluster: front.url })
    await store.create('k', record('x'), soon())
    await masters[0].cli('save')
    front.cut()
    await Promise.all([replicas[0].kill(), masters[0].kill()])
    await eventually(() => {
      textOf(store, 'k').catch(() => {})
      expect(front.refusals()).toBeGreaterThan(0)
    })
    await masters[0].restart()
    await eventually(async () => expect(await textOf(store, 'k')).toBe('x'))
  })

  async function start() {
    const cluster = await startCluster({ shards: 1, replicas: true })
    onTestFinished(cluster.stop)
    // A replica is in CLUSTER SLOTS only once it has received something.
    await eventually(async () => {
      expect(await cluster.masters[0].cli('cluster', 'slots')).toContain(cluster.replicas[0].port)
    })
    return cluster
  }
})
