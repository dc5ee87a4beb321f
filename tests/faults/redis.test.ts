import { describe, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../processes/servers.ts'
import { lacks } from '../support/programs.ts'
import { replicated, startCluster, startRedis, startSentinel } from '../support/redis.ts'
import { EITHER_CODE, expectToRideOut } from './outage.ts'

const serve = (options: object) => startServer({ kind: 'redis', options })

describe.skipIf(lacks('redis'))('one Redis server', () => {
  async function start(config?: string[]) {
    const redis = await startRedis(config)
    onTestFinished(redis.stop)
    return { redis, server: await serve({ url: redis.url }) }
  }

  test('frozen', async () => {
    const { redis, server } = await start()
    await expectToRideOut(server, {
      begin: redis.freeze,
      end: redis.thaw,
      error: { code: 'SESS_STORE_TIMEOUT' },
    })
  })

  test('stopped, and started again', async () => {
    const { redis, server } = await start(['appendonly yes'])
    await expectToRideOut(server, {
      begin: redis.kill,
      end: redis.restart,
      error: { code: EITHER_CODE },
    })
  })

  test('out of memory', async () => {
    const { redis, server } = await start()
    await expectToRideOut(server, {
      begin: () => redis.cli('config', 'set', 'maxmemory', 1),
      end: () => redis.cli('config', 'set', 'maxmemory', 0),
      error: { code: 'SESS_STORE_FAILED', message: expect.stringContaining('OOM') },
      spares: ['reading', 'logout'],
    })
  })
})

// Each test holds back the promotion until it has seen the outage. The master never returns.
describe.skipIf(lacks('redis')).each([
  ['crashes', 'kill'],
  ['stops answering', 'freeze'],
])('a master that %s is replaced', (_, fault) => {
  test('by Sentinel', async () => {
    const { name, master, replica, sentinel, stop } = await startSentinel()
    onTestFinished(stop)
    const downAfter = (time) =>
      sentinel.cli('sentinel', 'set', name, 'down-after-milliseconds', time)
    await downAfter(60_000)
    await expectToRideOut(await serve({ sentinel: { name, urls: [sentinel.url] } }), {
      begin: () => replicated(master, replica).then(master[fault]),
      end: () => downAfter(2000),
      error: { code: EITHER_CODE },
    })
    expect(await replica.cli('role')).toMatch(/^master/)
  })

  test('in a cluster', async () => {
    const { masters, replicas, stop } = await startCluster({ replicas: true })
    onTestFinished(stop)
    const [master, replica] = [masters[0], replicas[0]]
    const holdBack = (on) => replica.cli('config', 'set', 'cluster-replica-no-failover', on)
    await holdBack('yes')
    // The hash tag puts every key on the first master.
    await expectToRideOut(await serve({ cluster: master.url, prefix: '{b}' }), {
      begin: () => replicated(master, replica).then(master[fault]),
      end: () => holdBack('no'),
      error: { code: EITHER_CODE },
    })
    expect(await replica.cli('role')).toMatch(/^master/)
  })
})
