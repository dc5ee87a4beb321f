import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { eventually, newName, soon, usePostgres } from '../test/helpers.ts'
import { postgresSql } from './index.ts'

describe.skipIf(lacks('postgres'))('pruning', () => {
  const { postgres, open, hold } = usePostgres()

  /** Tables with 3,500 expired rows each, and one that lives for another hour. */
  async function backlog() {
    const table = newName()
    const rows = `(SELECT 1, n::text::bytea FROM generate_series(1, 3500) n
      UNION ALL SELECT ${soon(3_600_000)}, 'live') rows (expires_at, key)`
    await postgres.sql(`${postgresSql({ table })}
      INSERT INTO ${table} SELECT expires_at, key, 'text' FROM ${rows};
      INSERT INTO ${table}_index SELECT expires_at, 'ann', key FROM ${rows}`)
    return table
  }
  const keysIn = async (table: string) =>
    (await postgres.sql(`SELECT key FROM ${table} ORDER BY key`)).map(({ key }) => String(key))
  const untilPruned = (table: string) =>
    eventually(async () => expect(await keysIn(`${table}_index`)).toEqual(['live']))

  test('several stores share a backlog, and wait for no row that is in use', async () => {
    const table = await backlog()
    await hold(`SELECT FROM ${table} WHERE key = '7' FOR UPDATE`)
    await Promise.all([1, 2, 3].map(() => open({ table }).get('live', soon())))
    await untilPruned(table)
    await eventually(async () => expect(await keysIn(table)).toEqual(['7', 'live']))
  })

  test('a process whose clock runs fast deletes no live session', async () => {
    const table = await backlog()
    vi.useFakeTimers({ toFake: ['Date'], now: soon(86_400_000) })
    onTestFinished(() => vi.useRealTimers())
    await open({ table }).get('live', soon())
    await untilPruned(table)
    expect(await keysIn(table)).toEqual(['live'])
  })

  test('a failure is a warning', async () => {
    const table = await backlog()
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const url = `${postgres.url}?options=-c default_transaction_read_only=on`
    await open({ table, url }).get('live', soon())
    await eventually(() => expect(warn).toHaveBeenCalled())
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/read-only.*primary/), { code: 'SESS_PRUNE_FAILED' }],
    ])
  })
})
