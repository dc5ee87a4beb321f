import { expect, test } from 'vitest'
import { projectWith } from './installed.ts'

const project = projectWith('fake-timers.spec.cjs', 'jest@30 express@5 koa@3 fastify@5')

test('apps answer under Jest with fake timers', async () => {
  const flags = `--json --forceExit --testTimeout 20000 --testMatch '**/*.spec.cjs'`
  const results = JSON.parse(await project.run(`npx jest ${flags}`))
  expect(results).toMatchObject({ success: true, numPassedTests: 12 })
})
