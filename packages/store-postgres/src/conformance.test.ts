import { storeSuite } from '@sess/conformance'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { startPgBouncer } from '../../../tests/support/postgres.ts'
import { lacks } from '../../../tests/support/programs.ts'
import { newName, usePostgres } from '../test/helpers.ts'

describe.skipIf(lacks('postgres'))('postgresStore', () => {
  const { postgres, open, newPool } = usePostgres()

  function conforms(place: () => object) {
    storeSuite({
      test,
      index: true,
      create: () => open(place()),
      connect: ({ table }) => open({ ...place(), table }),
      unreachable: () => open({ url: `${postgres.url}_missing` }),
    })
  }

  describe('with a URL', () => conforms(() => ({})))

  describe("on an app's pool, with every setting against it", () => {
    const database = newName()
    beforeAll(() => postgres.sql(`CREATE DATABASE ${database} ENCODING LATIN1 TEMPLATE template0`))
    conforms(() => ({
      schema: 'Odd "schema"; --',
      pool: newPool({
        connectionString: postgres.url.replace(/postgres$/, database),
        options: '-c default_transaction_isolation=serializable -c bytea_output=escape',
        types: { getTypeParser: (type) => (type === 25 ? String : () => 'parsed by the app') },
      }),
    }))
  })

  describe.skipIf(lacks('pgbouncer'))('through PgBouncer in transaction mode', () => {
    let bouncer: { url: string; stop(): Promise<void> }
    beforeAll(async () => {
      bouncer = await startPgBouncer(postgres)
    })
    afterAll(() => bouncer.stop())
    conforms(() => ({ url: bouncer.url }))
  })
})
