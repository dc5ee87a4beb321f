import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileStore } from '@sess/store-file'
import { memoryStore } from '@sess/store-memory'
import { postgresStore } from '@sess/store-postgres'
import { redisStore } from '@sess/store-redis'
import { sqliteStore } from '@sess/store-sqlite'
import { afterAll, beforeAll, describe } from 'vitest'
import { startPostgres } from '../support/postgres.ts'
import { lacks } from '../support/programs.ts'
import { startRedis } from '../support/redis.ts'
import { FRAMEWORKS } from './frameworks.ts'

/** Calls `declare` with `{ serve, store, revocations }` for each framework on each backend. */
export function describeMatrix(declare, frameworks = FRAMEWORKS) {
  const missing = { Redis: lacks('redis'), Postgres: lacks('postgres') }
  let dir: string
  let redis: Awaited<ReturnType<typeof startRedis>> | undefined
  let postgres: Awaited<ReturnType<typeof startPostgres>> | undefined
  beforeAll(async () => {
    dir = await mkdtemp(join(tmpdir(), 'sess-bindings-'))
    if (!missing.Redis) redis = await startRedis()
    if (!missing.Postgres) postgres = await startPostgres()
  })
  afterAll(async () => {
    await redis?.stop()
    await postgres?.stop()
    await rm(dir, { recursive: true, force: true })
  })

  const backends = {
    memory: { store: () => memoryStore() },
    files: { store: () => fileStore({ dir: join(dir, randomUUID()) }) },
    SQLite: { store: () => sqliteStore({ path: join(dir, `${randomUUID()}.db`) }) },
    Redis: { store: () => redisStore({ url: redis.url, prefix: `${randomUUID()}:` }) },
    Postgres: { store: () => postgresStore({ pool: postgres.pool, table: randomUUID() }) },
    'cookies alone': {},
    'cookies and revocations': { revocations: () => memoryStore() },
  }
  for (const [framework, serve] of Object.entries(frameworks)) {
    for (const [name, backend] of Object.entries(backends)) {
      const options = { concurrent: true, skip: missing[name] === true }
      describe(`${framework} with ${name}`, options, () => declare({ serve, ...backend }))
    }
  }
}
