import { storeSuite } from '@sess/conformance'
import { Redis } from 'ioredis'
import { afterAll, beforeAll, describe, onTestFinished, test } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { startCluster, startRedis, startSentinel } from '../../../tests/support/redis.ts'
import { uniquePrefix } from '../test/helpers.ts'
import { startProxy } from '../test/proxy.ts'
import { redisStore } from './index.ts'

function withClient(url: string) {
  const client = new Redis(url, { keyPrefix: 'app:' }).on('error', () => {})
  onTestFinished(() => client.disconnect())
  return { client }
}

const MODES = {
  'one server': { start: startRedis, urlOf: ({ url }) => url, place: (url) => ({ url }) },
  'a client with a keyPrefix': { start: startRedis, urlOf: ({ url }) => url, place: withClient },
  'the URL of a cluster with one shard': {
    start: () => startCluster({ shards: 1 }),
    urlOf: ({ masters }) => masters[0].url,
    place: (url) => ({ url }),
  },
  Sentinel: {
    start: startSentinel,
    urlOf: ({ sentinel }) => sentinel.url,
    place: (url, { name }) => ({ sentinel: { name, urls: [url] } }),
  },
  Cluster: {
    start: startCluster,
    urlOf: ({ masters }) => masters[0].url,
    place: (url) => ({ cluster: url }),
  },
}

describe.skipIf(lacks('redis')).each(Object.keys(MODES))('redisStore on %s', (mode) => {
  const { start, urlOf, place } = MODES[mode]
  let servers: { stop(): Promise<void> }
  beforeAll(async () => {
    servers = await start()
  })
  afterAll(() => servers.stop())

  const open = (prefix: string, url = urlOf(servers)) => ({
    ...redisStore({ ...place(url, servers), prefix }),
    prefix,
  })

  storeSuite({
    test,
    index: true,
    create: () => open(uniquePrefix()),
    connect: ({ prefix }) => open(prefix),
    async unreachable() {
      const proxy = await startProxy(Number(new URL(urlOf(servers)).port))
      proxy.cut()
      return open(uniquePrefix(), proxy.url)
    },
  })
})
