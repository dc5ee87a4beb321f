import { execFile } from 'node:child_process'
import { Socket } from 'node:net'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startPgBouncer } from '../../../tests/support/postgres.ts'
import { lacks } from '../../../tests/support/programs.ts'
import { eventually, lasting, soon, usePostgres } from '../test/helpers.ts'

const TIMEOUT = { code: 'SESS_STORE_TIMEOUT' }
const isPruning = ({ text }) => text.includes('SKIP LOCKED')

describe.skipIf(lacks('postgres'))('connections', () => {
  const { postgres, open, newPool, hold } = usePostgres()

  async function seeded(options?: object) {
    const store = open(options)
    await store.create('key', lasting('one'), soon())
    return store
  }
  const textOf = async (store) => (await store.get('key', soon()))?.text
  const lockWaiters = () => postgres.sql('SELECT pid FROM pg_locks WHERE NOT granted')

  async function newBouncer(size?: number) {
    const bouncer = await startPgBouncer(postgres, size)
    onTestFinished(bouncer.stop)
    return bouncer.url
  }

  test('calls that wait for an exhausted pool give up, and are never sent', async () => {
    const pool = newPool({ max: 1 })
    const store = await seeded({ pool })
    const taken = await pool.connect()
    const sent = vi.spyOn(taken, 'query')
    const giveUpAt = soon(500)
    const calls = Array.from({ length: 5000 }, () => store.delete('key', 'one', giveUpAt))
    const errors = await Promise.all(calls.map((call) => call.catch(({ code }) => code)))
    expect(new Set(errors)).toEqual(new Set([TIMEOUT.code]))
    taken.release()
    expect(await textOf(store)).toBe('one')
    expect(sent.mock.calls.filter(([{ text }]) => text.includes('text = $3'))).toEqual([])
  })

  test.for([
    ['TCP', () => postgres.url],
    [
      'a Unix socket',
      () => `postgres://postgres@/postgres?host=${postgres.dir}&port=${postgres.port}`,
    ],
    ['PgBouncer', () => !lacks('pgbouncer') && newBouncer()],
  ])('a write that waits for a lock is cancelled, over %s', async ([, urlOf], { skip }) => {
    const store = await seeded({ url: (await urlOf()) || skip() })
    const unlock = await hold(`SELECT FROM ${store.table} FOR UPDATE`)
    await expect(store.delete('key', 'one', soon(500))).rejects.toMatchObject(TIMEOUT)
    await eventually(async () => expect(await lockWaiters()).toEqual([]))
    await unlock()
    expect(await textOf(store)).toBe('one')
  })

  test('the server turns down every write that reaches it late', async () => {
    // A network that delivers statements only once it is told to, and loses requests to cancel.
    const real = newPool()
    let held: (() => Promise<unknown>)[] | undefined
    const delayed = (client) => ({
      on: () => {},
      removeListener: () => {},
      release: () => client.release(),
      query: (config, answer) =>
        held && !isPruning(config)
          ? held.push(() => real.query(config))
          : client.query(config, answer),
    })
    const pool = Object.create(real, {
      connect: { value: (lend) => real.connect((error, client) => lend(error, delayed(client))) },
    })
    const store = await seeded({ pool })
    const { table, index } = store
    await index.add('ann', 'key', soon(), soon())
    const rows = () => Promise.all([table, `${table}_index`].map((t) => postgres.sql(`TABLE ${t}`)))
    const before = await rows()

    held = []
    const giveUpAt = soon(1500)
    await Promise.allSettled([
      store.create('new', lasting('one'), giveUpAt),
      store.touch('key', 'one', soon(), giveUpAt),
      store.replace('key', 'one', lasting('two'), giveUpAt),
      store.delete('key', 'one', giveUpAt),
      index.add('bob', 'key', soon(), giveUpAt),
      index.remove('ann', 'key', giveUpAt),
    ])
    await eventually(() => expect(Date.now()).toBeGreaterThan(giveUpAt + 50))
    expect(held).toHaveLength(6)
    for (const deliver of held) await deliver()
    expect(await rows()).toEqual(before)
  })

  test.each([-1, 1])("a clock that is %d hour from the server's fails no write", async (hours) => {
    const store = await seeded()
    const now = performance.now.bind(performance)
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + hours * 3_600_000)
    onTestFinished(() => clock.mockRestore())
    await store.index.add('ann', 'key', soon(), soon())
    expect(await store.index.list('ann', soon())).toEqual(['key'])
    expect(await store.create('key', lasting('two'), soon())).toBe(false)
  })

  test("a connection that is dropped, idle or busy, crashes no app's pool", async () => {
    const pool = newPool({ application_name: 'doomed' })
    const store = await seeded({ pool })
    const drop = () =>
      postgres.sql(
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'doomed'",
      )
    await drop()
    await eventually(() => expect(pool.totalCount).toBe(0))

    const unlock = await hold(`SELECT FROM ${store.table} FOR UPDATE`)
    const write = store.delete('key', 'one', soon()).catch((error) => error)
    await eventually(async () => expect(await lockWaiters()).toHaveLength(1))
    await drop()
    expect(await write).toMatchObject({ code: 'SESS_STORE_FAILED' })
    await unlock()
    expect(await textOf(store)).toBe('one')
  })

  test('a connection that goes silent for good is replaced', async () => {
    const stream = vi.fn(() => new Socket())
    const store = await seeded({ pool: newPool({ max: 1, stream }) })
    const socket = stream.mock.results.at(-1).value
    socket.pause()
    await expect(store.get('key', soon(200))).rejects.toMatchObject(TIMEOUT)
    expect(await textOf(store)).toBe('one')
    expect(socket.destroyed).toBe(true)
  })

  test('a store whose first call found the server down creates its tables later', async () => {
    const store = open()
    await postgres.kill()
    await expect(textOf(store)).rejects.toThrow(/ECONNREFUSED.*Check that it is running/)
    await postgres.restart()
    expect(await store.create('key', lasting('one'), soon())).toBe(true)
  })

  test('reads of one turn share a statement', async () => {
    const pool = newPool({ max: 1 })
    const store = await seeded({ pool })
    const client = await pool.connect()
    const sent = vi.spyOn(client, 'query')
    client.release()
    const keys = ['key', 'other', 'key']
    const records = await Promise.all(keys.map((key) => store.get(key, soon())))
    expect(records.map((record) => record?.text)).toEqual(['one', undefined, 'one'])
    expect(sent.mock.calls.filter(([config]) => !isPruning(config))).toHaveLength(1)
  })

  test("close ends the store's own pool, and leaves the app's as it was", async () => {
    const pool = newPool()
    const url = `${postgres.url}?application_name=closing`
    for (const store of [await seeded({ pool }), await seeded({ url })]) {
      await store.close()
      await expect(textOf(store)).rejects.toThrow(/has been closed/)
    }
    expect(pool.listenerCount('error')).toBe(0)
    const left = "SELECT pid FROM pg_stat_activity WHERE application_name = 'closing'"
    await eventually(async () => expect((await pool.query(left)).rows).toEqual([]))
  })

  test('a process can exit without closing the store', async () => {
    const script = `
      import { postgresStore } from '@sess/store-postgres'
      await postgresStore({ url: '${postgres.url}' }).delete('key', '', Infinity)
      console.log(process.getActiveResourcesInfo().filter((name) => /TCP|Timeout/.test(name)))`
    const sources = new URL('../../../tests/support/use-sources.ts', import.meta.url).href
    const args = ['--import', sources, '--input-type=module', '-e', script]
    expect((await promisify(execFile)(process.execPath, args)).stdout).toBe('[]\n')
  })
})
