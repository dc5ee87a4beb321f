import { beforeAll, describe, onTestFinished, test } from 'vitest'
import { lacks } from '../support/programs.ts'
import { startRedis } from '../support/redis.ts'
import { NODE_VERSIONS, Project } from './project.ts'

// Each version installs for itself, as npm picks better-sqlite3 12 on Node 20 and 13 after it.
describe.each(NODE_VERSIONS)('every tarball, installed with npm on Node %i', (node) => {
  const project = new Project()

  beforeAll(() => project.run('npm install "$SESS"/dist/*.tgz @types/express @types/node@20', node))

  test('gives the same exports to import and to require', () => project.expectAllLoad(node))

  test.each([
    ['express', 'sqlite'],
    ['node', 'file'],
    ['express-session', 'memory'],
  ])('keeps a session with @sess/%s in the %s store', (binding, store) =>
    project.expectSessionKept(binding, store, node),
  )

  test.skipIf(lacks('redis'))('keeps a session with @sess/fastify in the redis store', async () => {
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    await project.expectSessionKept('fastify', `redis ${redis.url}`, node)
  })

  if (node !== NODE_VERSIONS.at(-1)) return

  test('works with the copies of core that the others carry', () =>
    project.run('node together.mjs'))

  test.each(['together', 'backends', 'node'])('types the app "%s"', (app) =>
    project.expectTypesHold(app),
  )
})
