import { randomUUID } from 'node:crypto'
import { storeSuite } from '@sess/conformance'
import { Redis } from 'ioredis'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { freePort } from '../../../../tests/support/ports.ts'
import { lacks } from '../../../../tests/support/programs.ts'
import {
  type RedisServer,
  replicated,
  startCluster,
  startRedis,
  startSentinel,
} from '../../../../tests/support/redis.ts'
import { Browser } from '../../test/browser.ts'
import { startNode } from '../../test/node-app.ts'
import { startPhp } from '../../test/php-app.ts'
import { ANY_KEY, allRulesBut, asUtf8, later, record, soon, TOMBSTONE } from '../../test/stores.ts'
import { phpSessions } from '../index.ts'

/** How far a deadline may drift on a busy machine. The suite's own differ by hours. */
const DRIFT = 10_000

/**
 * As in phpredis, a deadline is a time to live, so it comes back off by the time on the wire.
 * This rounds it to the one that was last given for that text. Expiry is still up to Redis.
 */
function withoutDrift(store, given: Map<string, number[]>) {
  const note = (key, { text, expiresAt }) =>
    given.set(key + text, [expiresAt, ...(given.get(key + text) ?? [])])
  return {
    ...store,
    async get(key, giveUpAt) {
      const found = await store.get(key, giveUpAt)
      if (!found) return undefined
      const near = given.get(key + found.text)?.find((at) => Math.abs(at - found.expiresAt) < DRIFT)
      return { ...found, expiresAt: near ?? found.expiresAt }
    },
    create: (key, next, by) => note(key, next) && store.create(key, next, by),
    replace: (key, seen, next, by) => note(key, next) && store.replace(key, seen, next, by),
    touch: (key, text, expiresAt, by) =>
      note(key, { text, expiresAt }) && store.touch(key, text, expiresAt, by),
  }
}

function open(redis) {
  const { store } = phpSessions({ redis })
  onTestFinished(() => store.close())
  return store
}

async function serving(starting) {
  const server = await starting
  onTestFinished(server.stop)
  return server
}

describe.skipIf(lacks('redis'))('on Redis', () => {
  let server: RedisServer
  beforeAll(async () => {
    server = await startRedis()
  })
  afterAll(() => server.stop())

  describe('store suite', () => {
    const connect = ({ prefix, given }) => {
      const { store } = phpSessions({ redis: server.url, prefix, maxSize: 2 ** 21 })
      return { ...withoutDrift(asUtf8(store), given), prefix, given }
    }
    storeSuite({
      test: allRulesBut(ANY_KEY, 'deadlines are kept to the millisecond, however far away'),
      create: () => connect({ prefix: randomUUID(), given: new Map() }),
      connect,
      unreachable: async () => phpSessions({ redis: `127.0.0.1:${await freePort()}` }).store,
    })
  })

  test("phpredis's lock holds back every write, and no read or touch", async () => {
    const store = open(server.url)
    await store.create('locked', record('one'), later())
    await server.cli('set', 'PHPREDIS_SESSION:locked_LOCK', 'host|1')
    await expect(store.replace('locked', 'one', record('two'), soon())).rejects.toThrow()
    await expect(store.delete('locked', 'one', Date.now() + 1000)).rejects.toThrow('lock_expire')
    expect(await store.touch('locked', 'one', later(), later())).toBe(true)
    expect(await store.get('locked', later())).toMatchObject({ text: 'one' })
  })

  test('a key that would name a lock is refused', async () => {
    await expect(open(server.url).get('abc_LOCK', later())).rejects.toThrow('A PHP session ID')
  })

  test('a key with no time to live is a session, and gets one', async () => {
    await server.cli('set', 'PHPREDIS_SESSION:lasting', 'n|i:1;')
    const node = await serving(startNode(phpSessions({ redis: server.url })))
    expect(await new Browser('lasting').read(node)).toEqual({ n: 1 })
    expect(Number(await server.cli('ttl', 'PHPREDIS_SESSION:lasting'))).toBeGreaterThan(1300)
  })

  test('no more of a large value is fetched than shows that it is too large', async () => {
    await server.cli('setrange', 'PHPREDIS_SESSION:large', 5_000_000, 'x')
    expect((await open(server.url).get('large', later())).text.length).toBe(2 ** 20 + 1)
  })

  test('a client gives its settings, keyPrefix too, and is left open', async () => {
    const client = new Redis(server.url, { db: 3, keyPrefix: 'shop:' })
    onTestFinished(() => client.disconnect())
    const store = open(client)
    await store.create('abc', record('one'), later())
    store.close()
    expect(await client.get('PHPREDIS_SESSION:abc')).toBe('one')
  })

  test('a database that Redis refuses is an error, not database 0', async () => {
    const store = open(`${server.url}?database=99`)
    await expect(store.create('astray', record(''), Date.now() + 1000)).rejects.toThrow('DB index')
    expect(await server.cli('exists', 'PHPREDIS_SESSION:astray')).toBe('0')
  })

  test('a password is sent, and a wrong one is named as the cause', async () => {
    const { url } = await serving(startRedis(['requirepass "p@ss word"']))
    expect(await open(`${url}?auth=p%40ss+word`).get('abc', later())).toBeUndefined()
    await expect(open(`${url}?auth=no`).get('abc', Date.now() + 1000)).rejects.toThrow('WRONGPASS')
  })

  test.each([
    ['freeze', 'thaw'],
    ['kill', 'restart'],
  ])('%s is a 503, and service resumes after %s', async (fault, cure) => {
    const own = await serving(startRedis(['appendonly yes', 'appendfsync always']))
    await own.cli('set', 'PHPREDIS_SESSION:abc', 'n|i:1;')
    const node = await serving(
      startNode({ ...phpSessions({ redis: own.url }), storeTimeout: '1s' }),
    )
    const browser = new Browser('abc')
    await browser.read(node)
    await own[fault]()
    expect(await browser.visit(node, '/read')).toMatchObject({ status: 503, cookies: [] })
    await own[cure]()
    await expect.poll(() => browser.read(node), { timeout: 30_000 }).toEqual({ n: 1 })
  })

  test('a server in cluster mode works if it has every slot, and says so if not', async () => {
    const [whole, split] = await Promise.all(
      [1, 2].map((shards) => serving(startCluster({ shards }))),
    )
    const store = open(whole.masters[0].url)
    expect(await store.create('abc', record('one'), later())).toBe(true)
    expect(await store.replace('abc', 'one', record(TOMBSTONE), later())).toBe(true)
    expect(await store.get('abc', later())).toMatchObject({ text: TOMBSTONE })
    await whole.masters[0].cli('set', 'PHPREDIS_SESSION:abc_LOCK', 'host|1')
    await expect(store.delete('abc', TOMBSTONE, Date.now() + 1000)).rejects.toThrow('lock_expire')

    const part = open(split.masters[0].url)
    const reads = Promise.all([...'abcdefgh'].map((id) => part.get(id, later())))
    await expect(reads).rejects.toThrow('just one shard')
  })

  test('reads leave the old master as soon as Sentinel names the new one', async () => {
    const set = await serving(startSentinel({ bystander: true, failoverTimeout: 600_000 }))
    const { name, master, replica, sentinel, sentinels } = set
    await sentinel.cli('sentinel', 'set', name, 'down-after-milliseconds', 600_000)
    const store = open(new Redis({ name, sentinels, lazyConnect: true }))
    await store.create('abc', record('one'), later())
    await replicated(master, replica)
    set.bystander.freeze()
    await set.failOver()
    expect(await replica.cli('del', 'PHPREDIS_SESSION:abc')).toBe('1')
    await expect.poll(() => store.get('abc', later()), { timeout: 30_000 }).toBeUndefined()
    expect(await master.cli('role')).toMatch(/^master/)
  })

  test.skipIf(lacks('php'))('a tombstone has a key that PHP does not open', async () => {
    const store = open(`${server.url}/5`)
    await store.create('abc', record(''), later())
    await store.replace('abc', '', record(TOMBSTONE), later())
    const key = await server.cli('-n', 5, 'keys', '*')
    const php = await serving(
      startPhp({
        'session.save_handler': 'redis',
        'session.save_path': `tcp://${server.host}:${server.port}?database=5`,
        'session.use_strict_mode': 0,
      }),
    )
    const id = encodeURIComponent(key.slice('PHPREDIS_SESSION:'.length))
    await new Browser(id).visit(php, '/destroy')
    expect(await store.get('abc', later())).toMatchObject({ text: TOMBSTONE })
  })
})
