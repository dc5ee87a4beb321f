// The README's recipes, as written. All apps lie beside one clone, which the first test makes.

import { once } from 'node:events'
import { globSync, readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { Project, SCRATCH } from './project.ts'
import { expectExampleRuns, README } from './readme.ts'
import { buildCache, snapshotRepository } from './repository.ts'

/**
 * For each package manager: how it adds packages, how it installs from its lock file, and what
 * might take the packages that a tarball carries for strays.
 */
const MANAGERS = {
  npm: ['npm install', 'npm ci', 'npm prune && npm dedupe && npm update && npm ls --all'],
  pnpm: ['pnpm add', 'pnpm install --frozen-lockfile', 'pnpm prune && pnpm dedupe'],
  yarn: ['yarn add', 'yarn install --frozen-lockfile', 'yarn install --check-files'],
  bun: ['bun add', 'bun install --frozen-lockfile', 'bun update'],
}

const askedFor = []
const registryForSess = createServer((request, response) => {
  askedFor.push(request.url)
  response.writeHead(404).end()
})
const variables = {}

beforeAll(async () => {
  await once(registryForSess.listen(0, '127.0.0.1'), 'listening')
  variables.URL = await snapshotRepository()
  variables.TURBO_CACHE_DIR = await buildCache()
  // Yarn has a registry of its own unless it is told otherwise.
  variables.YARN_REGISTRY = await new Project().run('npm config get registry')
  // Yarn 1 would reuse whatever an earlier run had at a tarball's path.
  variables.YARN_CACHE_FOLDER = join(SCRATCH, 'yarn-cache')
  return () => registryForSess[Symbol.asyncDispose]()
})

function newApp(manager: string) {
  const project = manager === 'npm' ? new Project() : new Project(manager)
  project.variables = variables
  project.write('.npmrc', `@sess:registry=http://127.0.0.1:${registryForSess.address().port}/\n`)
  askedFor.length = 0
  return project
}

/** Runs an install, which must bring our two packages and no other, and then the example. */
async function expectInstalls(project: Project, command: string) {
  const output = await project.run(`(${command}) 2>&1`)
  const ours = globSync('*', { cwd: join(project.dir, 'node_modules/@sess') })
  expect(ours.sort(), output).toEqual(['express', 'store-sqlite'])
  expect(askedFor).toEqual([])
  await expectExampleRuns(project)
}

const expectReinstalls = (project: Project, manager: string) =>
  expectInstalls(project, `rm -rf node_modules .env && ${MANAGERS[manager][1]}`)

describe('from git', () => {
  test('with npm, and then without the clone', async () => {
    const project = newApp('npm')
    // As on a server, where the clone must still get its build tools.
    project.variables = { ...variables, NODE_ENV: 'production' }
    await expectInstalls(project, README.fromGit)
    await project.run('mv ../sess ../away')
    await expectReinstalls(project, 'npm').finally(() => project.run('mv ../away ../sess'))
  })

  test("with the package manager of the app's lock file", async () => {
    const project = newApp('pnpm')
    await project.run('pnpm add express')
    await expectInstalls(project, README.fromGit.split('&&').at(-1))
    expect(readdirSync(project.dir)).not.toContain('package-lock.json')
    await expectReinstalls(project, 'pnpm')
  })

  test('with a wrong name, which gives the right ones', () =>
    expect(newApp('npm').run('npm --prefix ../sess run add express sqlite')).rejects.toThrow(
      /There is no "sqlite"\. Choose from: .*store-sqlite/,
    ))

  test('by plain npm install, which fails with the recipe', () => {
    const recipe = README.fromGit.split('\n').at(-1).replace('"$URL"', variables.URL)
    return expect(newApp('npm').run('npm install "git+$URL"')).rejects.toThrow(recipe)
  })
})

describe('from tarballs', () => {
  beforeAll(() => newApp('npm').run(README.buildTarballs))

  test.each(Object.keys(MANAGERS))('with %s', async (manager) => {
    const project = newApp(manager)
    await expectInstalls(project, README.fromTarballs.replace('npm install', MANAGERS[manager][0]))
    await expectReinstalls(project, manager)
    const [add, , tidy] = MANAGERS[manager]
    await expectInstalls(project, `${add} cors && ${tidy}`)
  })
})
