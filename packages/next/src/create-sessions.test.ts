import { memoryStore } from '@sess/store-memory'
import { expect, onTestFinished, test, vi } from 'vitest'
import { secret } from '../../../tests/support/http.ts'
import { createSessions } from './create-sessions.ts'

test('each run of the module gets the first memory store that was made for its cookie', async () => {
  async function run(name) {
    const sessions = createSessions({
      secret,
      store: memoryStore(),
      cookie: { name },
      user: (d) => d.user,
    })
    const exchange = await sessions.open({ headers: {}, tls: false })
    exchange.session.user = 'ann'
    await exchange.commit(200)
    return (await sessions.listByUser('ann')).length
  }
  expect([await run('sid'), await run('sid'), await run('admin')]).toEqual([1, 2, 1])
})

test('only the build may lack the secret', () => {
  expect(() => createSessions({ secret: undefined })).toThrow('secret')
  vi.stubEnv('NEXT_PHASE', 'phase-production-build')
  onTestFinished(() => vi.unstubAllEnvs())
  expect(() => createSessions({ secret: undefined })).not.toThrow()
})

test('skip is refused, and the error names the matcher', () => {
  expect(() => createSessions({ secret, skip: () => true })).toThrow('matcher')
})
