import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { afterAll, beforeAll, describe } from 'vitest'
import { startPostgres } from '../support/postgres.ts'
import { startCluster, startRedis } from '../support/redis.ts'
import { type StoreSetup, tempDir } from './servers.ts'

/** Declares tests for each store that processes can share. `fresh` gives an empty one. */
export function onEachStore(
  skip: { redis: boolean; postgres: boolean },
  declare: (fresh: () => StoreSetup) => void,
) {
  describe('files', () => declare(() => ({ kind: 'file', options: { dir: tempDir() } })))

  describe('SQLite', () =>
    declare(() => ({ kind: 'sqlite', options: { path: join(tempDir(), 'sessions.db') } })))

  describe.skipIf(skip.redis).each([
    ['Redis', startRedis, ({ url }) => ({ url })],
    ['Redis Cluster', startCluster, ({ masters }) => ({ cluster: masters[0].url })],
  ])('%s', (_, start, place) => {
    let redis: { stop(): Promise<void> }
    beforeAll(async () => {
      redis = await start()
    })
    afterAll(() => redis.stop())
    declare(() => ({ kind: 'redis', options: { ...place(redis), prefix: randomUUID() } }))
  })

  describe.skipIf(skip.postgres)('Postgres', () => {
    let postgres: { url: string; stop(): Promise<void> }
    beforeAll(async () => {
      postgres = await startPostgres()
    })
    afterAll(() => postgres.stop())
    declare(() => ({ kind: 'postgres', options: { url: postgres.url, table: randomUUID() } }))
  })
}
