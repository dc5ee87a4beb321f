import { beforeAll, describe, test } from 'vitest'
import { NODE_VERSIONS, Project } from './project.ts'

describe.each([
  ['express', 'express@4', '@types/express@4'],
  ['express', 'express@5', '@types/express@5'],
  ['koa', 'koa@2', '@types/koa@2'],
  ['koa', 'koa@3', '@types/koa@3'],
  ['fastify', 'fastify@5', ''],
])('@sess/%s from tarballs with npm, on %s', (binding, framework, types) => {
  const project = new Project()

  beforeAll(async () => {
    await project.run(`npm install ${framework} ${types} @types/node@20`)
    await project.run(
      `npm install "$SESS"/dist/sess-{core,codec-*,node,${binding},store-memory}-[0-9]*.tgz`,
    )
  })

  test.each(NODE_VERSIONS)('keeps a session on Node %i', (node) =>
    project.expectSessionKept(binding, 'memory', node),
  )

  test('types its session data', () => project.expectTypesHold(binding))
})
