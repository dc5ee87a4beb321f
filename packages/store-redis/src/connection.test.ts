import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { inspect, promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { startCluster, startRedis, startSentinel } from '../../../tests/support/redis.ts'
import { failsWith, open, record, soon } from '../test/helpers.ts'

async function start(config?: string[]) {
  const redis = await startRedis(config)
  onTestFinished(redis.stop)
  return redis
}

/** Rejects unless the process ends by itself, with status 0. */
function runAlone(program: string, argument: number) {
  const hook = fileURLToPath(new URL('../../../tests/support/use-sources.ts', import.meta.url))
  const args = ['--import', hook, '--input-type=module', '--eval', program, String(argument)]
  return promisify(execFile)(process.execPath, args, { timeout: 40_000 })
}

describe.skipIf(lacks('redis'))('an owned connection', () => {
  describe.each([
    ['url', startRedis, ({ url }) => ({ url })],
    ['cluster', startCluster, ({ masters }) => ({ cluster: masters[0].url })],
    [
      'sentinel',
      startSentinel,
      ({ name, sentinel }) => ({ sentinel: { name, urls: [sentinel.url] } }),
    ],
  ])('to a %s', (_, startServers, optionsFor) => {
    test('lets the process end on close, and says what to check when it is down', async () => {
      const servers = await startServers()
      onTestFinished(servers.stop)
      const program = `
          import { redisStore } from '@sess/store-redis'
          const store = redisStore(${JSON.stringify(optionsFor(servers))})
          const record = { text: 'x', expiresAt: Date.now() + 60_000 }
          const create = store.create('k', record, Date.now() + Number(process.argv[1]))
          console.log(await create.catch((error) => error.message))
          await store.close()`
      expect(await runAlone(program, 30_000)).toEqual({ stdout: 'true\n', stderr: '' })
      await servers.stop()
      expect(await runAlone(program, 200)).toEqual({
        stdout: expect.stringMatching(/Check that it is running/),
        stderr: '',
      })
    })
  })

  test('gives the last connection error as the cause, and comes back', async () => {
    const redis = await start()
    const store = open({ url: redis.url })
    await store.create('k', record('x'), soon())
    await redis.cli('save')
    await redis.kill()
    expect((await failsWith(store, /ECONNREFUSED/)).cause.code).toBe('ECONNREFUSED')
    const waiting = store.replace('k', 'x', record('y'), soon())
    await redis.restart()
    expect(await waiting).toBe(true)
  })

  test('signs in, and reports a wrong password without showing it', async () => {
    const { port } = await start(['requirepass p@ss'])
    const right = open({ url: `redis://:p%40ss@127.0.0.1:${port}` })
    expect(await right.create('k', record('x'), soon())).toBe(true)
    await failsWith(open({ url: `redis://127.0.0.1:${port}` }), /NOAUTH.*Check the user/)
    const wrong = open({ url: `redis://:hunter2@127.0.0.1:${port}` })
    expect(inspect(await failsWith(wrong, /WRONGPASS/), { depth: 9 })).not.toContain('hunter2')
  })

  test('names the right option for a server of another kind', async () => {
    const { name, master, sentinel, stop } = await startSentinel()
    onTestFinished(stop)
    await failsWith(open({ url: sentinel.url }), /use the "sentinel" option/)
    await failsWith(open({ cluster: master.url }), /use the "url" option/)
    await failsWith(open({ sentinel: { name, urls: [master.url] } }), /not the master/)
    await failsWith(open({ sentinel: { name: 'typo', urls: [sentinel.url] } }), /"sentinel.name"/)
  })

  test('says so while a cluster has not been formed', async () => {
    const { url } = await start(['cluster-enabled yes'])
    await failsWith(open({ cluster: url }), /Assign its slots/)
  })

  test('uses the database in the URL, and no other if that one does not exist', async () => {
    const redis = await start()
    await open({ url: `${redis.url}/3` }).create('k', record('x'), soon())
    expect(await redis.cli('-n', 3, 'dbsize')).toBe('1')
    await failsWith(open({ url: `${redis.url}/99` }), /DB index is out of range/)
  })

  test('closes while Redis is frozen', async () => {
    const redis = await start()
    const store = open({ url: redis.url })
    await store.create('k', record('x'), soon())
    redis.freeze()
    const pending = expect(store.get('k', soon())).rejects.toThrow(/closed/)
    await store.close()
    await pending
  })
})
