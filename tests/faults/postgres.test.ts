import { randomUUID } from 'node:crypto'
import { describe, expect, onTestFinished, test } from 'vitest'
import { usePostgres } from '../../packages/store-postgres/test/helpers.ts'
import { startServer } from '../processes/servers.ts'
import { startPgBouncer } from '../support/postgres.ts'
import { lacks } from '../support/programs.ts'
import { EITHER_CODE, expectToRideOut } from './outage.ts'

const serve = (url: string, table = randomUUID()) =>
  startServer({ kind: 'postgres', options: { url, table } })

describe.skipIf(lacks('postgres'))('Postgres', () => {
  const { postgres, hold } = usePostgres()

  test('frozen', async () => {
    await expectToRideOut(await serve(postgres.url), {
      begin: postgres.freeze,
      end: postgres.thaw,
      error: { code: 'SESS_STORE_TIMEOUT' },
    })
  })

  test('crashed, and started again', async () => {
    await expectToRideOut(await serve(postgres.url), {
      begin: postgres.kill,
      end: postgres.restart,
      error: { code: EITHER_CODE },
    })
  })

  test('with its table locked against writes', async () => {
    const table = randomUUID()
    let unlock: () => unknown
    await expectToRideOut(await serve(postgres.url, table), {
      begin: async () => {
        unlock = await hold(`LOCK "${table}" IN EXCLUSIVE MODE`)
      },
      end: () => unlock(),
      error: { code: 'SESS_STORE_TIMEOUT' },
      spares: ['reading'],
    })
  })

  // Connections that were made meanwhile stay read-only, like those to a demoted primary.
  test('read-only for a while', async () => {
    await postgres.sql('CREATE USER demoted SUPERUSER')
    const gone = 'SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE usename = $1'
    await expectToRideOut(await serve(postgres.url.replace('postgres@', 'demoted@')), {
      begin: async () => {
        await postgres.sql('ALTER USER demoted SET default_transaction_read_only = on')
        await postgres.sql(gone, ['demoted'])
      },
      end: () => postgres.sql('ALTER USER demoted RESET ALL'),
      error: { code: 'SESS_STORE_FAILED', message: expect.stringContaining('read-only') },
      spares: ['reading'],
    })
  })

  test.skipIf(lacks('pgbouncer'))('behind a PgBouncer that has no connection free', async () => {
    const { url, stop } = await startPgBouncer(postgres, 1)
    onTestFinished(stop)
    let release: () => unknown
    await expectToRideOut(await serve(url), {
      begin: async () => {
        release = await hold('SELECT 1', url)
      },
      end: () => release(),
      error: { code: 'SESS_STORE_TIMEOUT' },
    })
  })
})
