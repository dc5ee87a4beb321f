import { beforeAll, describe, test } from 'vitest'
import { NODE_VERSIONS, Project, tarballOf } from './project.ts'

describe.each([
  ['express', 'express@4', '@types/express@4'],
  ['express', 'express@5', '@types/express@5'],
  ['koa', 'koa@2', '@types/koa@2'],
  ['koa', 'koa@3', '@types/koa@3'],
  ['fastify', 'fastify@5', ''],
  ['hono', 'hono @hono/node-server', ''],
  ['fetch', '@hono/node-server', ''],
])('@sess/%s and one store from tarballs, on %s', (binding, framework, types) => {
  const project = new Project()
  const tarballs = `"${tarballOf(binding)}" "${tarballOf('store-memory')}"`

  beforeAll(() => project.run(`npm install ${framework} ${types} @types/node@20 ${tarballs}`))

  test.each(NODE_VERSIONS)('keeps a session on Node %i', (node) =>
    project.expectSessionKept(binding, 'memory', node),
  )

  test('types its session data', () => project.expectTypesHold(binding))
})

describe('the drop-in, under its own name and as express-session', () => {
  const project = new Project()
  const dropIn = tarballOf('express-session')
  const ours = `"${dropIn}" "express-session@file:${dropIn}" "${tarballOf('store-memory')}"`

  beforeAll(() => project.run(`npm install express @types/express @types/node@20 ${ours}`))

  test.each(['express-session', 'alias'])('keeps a session as %s', (binding) =>
    project.expectSessionKept(binding, 'memory', 24),
  )

  test('types its session data', () => project.expectTypesHold('express-session'))
})
