import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { replicated, startRedis, startSentinel } from '../../../tests/support/redis.ts'
import { eventually, open, record, soon, textOf } from '../test/helpers.ts'
import { startProxy } from '../test/proxy.ts'

describe.skipIf(lacks('redis'))('with Sentinel', () => {
  test('reads leave the old master while the failover still waits for a replica', async () => {
    const set = await startSentinel({ bystander: true, failoverTimeout: 600_000 })
    onTestFinished(set.stop)
    const { name, master, replica, sentinel, sentinels } = set
    await sentinel.cli('sentinel', 'set', name, 'down-after-milliseconds', 600_000)
    await sentinel.cli('acl', 'setuser', 'deaf', 'on', '>pw', '+hello', '+sentinel')
    // This Sentinel may not subscribe on the master, so it misses the failover.
    await master.cli('acl', 'setuser', 'deaf', 'on', '>pw', '+ping')
    const behind = await startRedis(
      [
        `sentinel monitor ${name} ${master.host} ${master.port} 2`,
        `sentinel auth-user ${name} deaf`,
        `sentinel auth-pass ${name} pw`,
      ],
      ['--sentinel'],
    )
    onTestFinished(behind.stop)
    const stores = {
      own: open({ sentinel: { name, urls: [sentinel.url] } }),
      "the app's": open({ client: new Redis({ name, sentinels }) }),
      'not subscribed': open({
        sentinel: { name, urls: [sentinel.url.replace('//', '//deaf:pw@')] },
      }),
      'misled at first': open({ sentinel: { name, urls: [behind.url, sentinel.url] } }),
    }
    await stores.own.create('k', record('x'), soon())
    for (const store of Object.values(stores)) expect(await textOf(store, 'k')).toBe('x')
    await replicated(master, replica)

    set.bystander.freeze()
    await set.failOver()
    expect(await replica.cli('del', 'sess:s:k')).toBe('1')
    for (const [label, store] of Object.entries(stores)) {
      await eventually(async () => expect(await textOf(store, 'k'), label).toBeUndefined())
    }
    expect(await master.cli('role')).toMatch(/^master/)
    expect(await behind.cli('sentinel', 'get-master-addr-by-name', name)).toContain(master.port)
  })

  test('a client behind natMap keeps its connection, and the watch ends with it', async () => {
    const { name, master, sentinel, sentinels, stop } = await startSentinel()
    onTestFinished(stop)
    const { port } = await startProxy(master.port)
    const natMap = { [`${master.host}:${master.port}`]: { host: 'localhost', port } }
    const client = new Redis({ name, sentinels, natMap })
    for (const prefix of ['a:', 'b:']) open({ client, prefix })
    await once(client, 'ready')
    const socket = client.stream
    const subscribers = async () => (await sentinel.cli('client', 'list')).match(/ sub=2 /g) ?? []
    await eventually(async () => expect(await subscribers()).toHaveLength(1))
    await sleep(200)
    expect(socket.destroyed).toBe(false)
    client.disconnect()
    await eventually(async () => expect(await subscribers()).toHaveLength(0))
  })
})
