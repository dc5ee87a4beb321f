import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { type AddressInfo, connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer } from 'node:tls'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { type RedisCluster, startCluster, startRedis } from '../../../tests/support/redis.ts'
import { failsWith, fill, open, scanAll } from '../test/helpers.ts'
import { tlsByHost } from './tls.ts'
import { parseUrls } from './url.ts'

function certificateFor(subject: string) {
  const dir = mkdtempSync(join(tmpdir(), 'sess-tls-'))
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=${subject}`
  execFileSync('openssl', request.split(' '), { cwd: dir, stdio: 'ignore' })
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(dir, name)))
  rmSync(dir, { recursive: true })
  return { key, cert }
}

/** Ends TLS in front of a port, as hosted services do, and notes the names that clients ask for. */
async function startFront(target: number, certificate: object) {
  const names = new Set<unknown>()
  const server = createServer(certificate, (near) => {
    names.add(near.servername)
    const far = connect(target, '127.0.0.1').on('error', () => near.destroy())
    near.on('error', () => far.destroy())
    near.pipe(far).pipe(near)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { port: (server.address() as AddressInfo).port, names }
}

describe.skipIf(lacks('redis', 'openssl'))('over TLS', () => {
  let cluster: RedisCluster
  beforeAll(async () => {
    cluster = await startCluster({
      shards: 1,
      config: ['cluster-preferred-endpoint-type hostname'],
    })
  })
  afterAll(() => cluster.stop())

  /** Each starts servers that call the master `announced`, and lists them as `localhost`. */
  const TOPOLOGIES = {
    async cluster(announced: string, certificate: object) {
      const [node] = cluster.masters
      const front = await startFront(node.port, certificate)
      await node.cli('flushall')
      await node.cli('config', 'set', 'cluster-announce-hostname', announced)
      await node.cli('config', 'set', 'cluster-announce-port', front.port)
      await expect.poll(() => node.cli('cluster', 'slots')).toContain(`${announced}\n${front.port}`)
      const seed = await startFront(node.port, certificates.name)
      return { fronts: [front, seed], place: { cluster: `rediss://localhost:${seed.port}` } }
    },
    async sentinel(announced: string, certificate: object) {
      const master = await startRedis()
      onTestFinished(master.stop)
      const front = await startFront(master.port, certificate)
      const config = ['resolve-hostnames yes', 'announce-hostnames yes']
      const lines = [...config, `monitor m ${announced} ${front.port} 2`]
      const sentinel = await startRedis(
        lines.map((line) => `sentinel ${line}`),
        ['--sentinel'],
      )
      onTestFinished(sentinel.stop)
      const seed = await startFront(sentinel.port, certificates.name)
      const urls = [`rediss://localhost:${seed.port}`]
      return { fronts: [front, seed], place: { sentinel: { name: 'm', urls } } }
    },
  }
  let certificates: Record<string, { key: Buffer; cert: Buffer }>
  const trusted = () => ({ ca: Object.values(certificates).map(({ cert }) => cert) })
  beforeAll(() => {
    certificates = {
      name: certificateFor('DNS:localhost'),
      address: certificateFor('IP:127.0.0.1'),
      other: certificateFor('DNS:other.invalid'),
    }
  })

  describe.each(Object.keys(TOPOLOGIES))('%s', (topology) => {
    test.each([
      ['localhost', 'name'],
      ['127.0.0.1', 'name'],
      ['127.0.0.1', 'address'],
    ])('names a master known as %s, with a certificate for its %s', async (announced, subject) => {
      const { fronts, place } = await TOPOLOGIES[topology](announced, certificates[subject])
      const store = open({ ...place, tls: trusted() })
      expect(await fill(store, 3)).toEqual(await scanAll(store))
      for (const { names } of fronts) expect([...names]).toEqual(['localhost'])
    })

    test("refuses a master with another host's certificate", async () => {
      const { place } = await TOPOLOGIES[topology]('127.0.0.1', certificates.other)
      await failsWith(open({ ...place, tls: trusted() }), /altnames.*"tls.servername"/)
    })
  })

  test('"url" checks the certificate', async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const { port } = await startFront(redis.port, certificates.address)
    const url = `rediss://127.0.0.1:${port}`
    const store = open({ url, tls: trusted() })
    expect(await fill(store, 3)).toEqual(await scanAll(store))
    await failsWith(open({ url }), /self.signed.*"tls.ca"/)
    await failsWith(open({ url: `redis://127.0.0.1:${port}` }), /rediss:\/\/ for TLS/)
  })
})

test('each server is asked for by its own name, unless the app gives one', () => {
  const listed = parseUrls('cluster', ['rediss://one.invalid', 'rediss://two.invalid'])
  expect(tlsByHost(listed)('three.invalid').servername).toBe('three.invalid')
  expect(tlsByHost(listed, { servername: 'all' })('three.invalid').servername).toBe('all')
})
