import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { beforeAll, describe, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { Browser } from '../support/http.ts'
import { startPostgres } from '../support/postgres.ts'
import { lacks } from '../support/programs.ts'
import { startRedis } from '../support/redis.ts'
import { useProject } from './project.ts'

const OURS = ['memory', 'file', 'sqlite', 'redis', 'postgres'].map((name) => `store-${name}`)

const project = useProject(
  'app',
  ['fetch', 'hono', ...OURS],
  ['bun@1.5.0', 'deno@2.9.6', 'miniflare@4.20260730.0', 'esbuild@0.28.2', 'hono@5.0.3'],
)

const servers = {}
beforeAll(async () => {
  if (!lacks('redis')) servers.redis = await startRedis()
  if (!lacks('postgres')) servers.postgres = await startPostgres()
  return () => Promise.all(Object.values(servers).map((server) => server.stop()))
})

/** Each gives the name and options of a store. */
const STORES = {
  cookies: () => [],
  memory: () => ['memory'],
  'slow memory': () => ['memory', { slow: true }],
  file: () => ['file', { dir: randomUUID() }],
  sqlite: () => ['sqlite', { path: `${randomUUID()}.db` }],
  redis: () => ['redis', { url: servers.redis.url, prefix: `${randomUUID()}:` }],
  postgres: () => ['postgres', { url: servers.postgres.url }],
}

const ON_A_SERVER = ['cookies', 'memory', 'file', 'sqlite', 'redis', 'postgres']

/** docs/stores.md repeats which stores run where. */
const RUNTIMES = {
  Bun: { command: ['bun', 'bun.js'], stores: ON_A_SERVER },
  Deno: { command: ['deno', 'run', '--allow-all', 'deno.js'], stores: ON_A_SERVER },
  workerd: { command: ['node', 'workerd.js'], stores: ['cookies', 'memory', 'slow memory'] },
}

for (const [runtime, { command, stores }] of Object.entries(RUNTIMES)) {
  for (const store of stores) {
    const skip = ['redis', 'postgres'].includes(store) && lacks(store)
    describe(`${runtime} with ${store}`, { skip, timeout: 60_000 }, () => {
      const app = { url: '' }
      beforeAll(async () => {
        const { url, stop } = await project.start([...command, JSON.stringify(STORES[store]())])
        app.url = url
        return stop
      })
      describe.for(['fetch', 'hono'])('@sess/%s', (binding) => {
        const open = () => new Browser(`${app.url}/${binding}`)
        everywhere(open)
        if (store !== 'cookies') withAStore(open)
        // Bun has sent its answer by the time that `upgrade` returns.
        test.skipIf(runtime === 'Bun')('sets a cookie on a WebSocket upgrade', async () => {
          const socket = new WebSocket(`${open().origin}/socket`)
          const [[response]] = await Promise.all([once(socket, 'upgrade'), once(socket, 'open')])
          socket.terminate()
          expect(response.headers['set-cookie']).toEqual([expect.stringMatching(/^sid=/)])
        })
      })
    })
  }
}

async function json(browser, path) {
  const { status, text } = await browser.get(path)
  expect(status, text).toBe(200)
  return JSON.parse(text)
}

function everywhere(open) {
  test('keeps a session, through a login and until a logout', async () => {
    const browser = open()
    await browser.get('/count')
    expect(await json(browser, '/count')).toEqual({ n: 2 })
    await browser.get('/login')
    expect(await json(browser, '/data')).toEqual({ user: 'ann' })
    await browser.get('/logout')
    expect(browser.jar.size).toBe(0)
  })

  test('keeps a session in a header', async () => {
    const browser = open()
    const { headers } = await browser.get('/login', { 'x-session': 'none' })
    const { text } = await browser.get('/data', { 'x-session': headers['x-session'] })
    expect([text, browser.jar.size]).toEqual(['{"user":"ann"}', 0])
  })

  test.for(['text', 'long', 'json', 'empty', 'redirect', 'proxied', 'cookies'])(
    'adds a cookie to the response "%s", and changes nothing else',
    async (shape) => {
      const visible = ({ status, text, headers, cookies }) => [
        ...[status, text, headers['content-type'], headers['content-length'], headers.location],
        cookies.filter((line) => !line.startsWith('sid=')),
      ]
      const browser = open()
      const plain = await new Browser(new URL('/none', browser.origin).href).get(`/${shape}`)
      expect(visible(await browser.get(`/${shape}`))).toEqual(visible(plain))
      expect(await json(browser, '/data')).toEqual({ n: 1 })
    },
  )
}

function withAStore(open) {
  test('counts each of 20 parallel updates', async () => {
    const browser = open()
    await browser.get('/count')
    await Promise.all(Array.from({ length: 20 }, () => json(browser, '/count')))
    expect(await json(browser, '/data')).toEqual({ n: 21 })
  })

  test('serves a session on when clients leave in the middle of their updates', async () => {
    const browser = open()
    await browser.get('/count')
    const leaving = new AbortController()
    const options = { headers: { cookie: browser.cookie }, signal: leaving.signal }
    const requests = Array.from({ length: 20 }, () => fetch(`${browser.origin}/count`, options))
    await Promise.any(requests)
    leaving.abort()
    await Promise.allSettled(requests)
    expect((await json(browser, '/count')).n).toBeGreaterThan(2)
  })

  test('lists a login, and a logout ends a copied cookie too', async () => {
    const browser = open()
    const before = await json(browser, '/devices')
    await browser.get('/login')
    const [newest, ...others] = await json(browser, '/devices')
    expect(others).toHaveLength(before.length)
    if (browser.origin.endsWith('hono')) expect(newest.ip).toBe('127.0.0.1')
    const copy = browser.copy()
    await browser.get('/logout')
    expect(await json(copy, '/data')).toEqual({})
  })

  test('stores a change during a stream before the stream ends', async () => {
    const browser = open()
    await browser.get('/count')
    expect((await browser.get('/stream')).text).toBe('first last')
    expect(await json(browser, '/data')).toEqual({ n: 2 })
  })

  test('upgrades to a WebSocket, and stores the change', async () => {
    const browser = open()
    await browser.get('/count')
    const socket = new WebSocket(`${browser.origin}/socket`, {
      headers: { cookie: browser.cookie },
    })
    const [greeting] = await once(socket, 'message')
    socket.terminate()
    expect(String(greeting)).toBe('{"n":2}')
    await expect.poll(() => json(browser, '/data'), { timeout: 20_000 }).toEqual({ n: 2 })
  })
}
