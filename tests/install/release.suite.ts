// A rehearsal: a clone gets its next version and is published, by changesets, to a local registry.

import { appendFileSync, cpSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { PACKAGES } from '../support/packages.ts'
import { NAMES, Project } from './project.ts'
import { expectExampleRuns } from './readme.ts'
import { snapshotRepository } from './repository.ts'
import { ROOT_MANIFEST } from './shell.ts'
import { startVerdaccio } from './verdaccio.ts'

let registry: Awaited<ReturnType<typeof startVerdaccio>>
let version: string

beforeAll(async () => {
  registry = await startVerdaccio()
  return registry.stop
})

beforeAll(async () => {
  const maintainer = new Project()
  const clone = join(maintainer.dir, 'sess')
  await maintainer.run(`git clone --quiet "${await snapshotRepository()}" sess`)
  // There may be no changeset, just after a release.
  writeFileSync(
    join(clone, '.changeset/rehearsal.md'),
    `---\n'@sess/core': patch\n---\n\nA rehearsal.\n`,
  )
  await maintainer.run(`cd sess
    npx -y ${ROOT_MANIFEST.packageManager} install --frozen-lockfile
    npm run bump`)
  version = JSON.parse(readFileSync(join(clone, 'packages/core/package.json'), 'utf8')).version

  // A new version changes no built file, so the checkout's build stands in for another one.
  for (const { id, dir } of PACKAGES) {
    cpSync(join(dir, 'dist'), join(clone, 'packages', id, 'dist'), { recursive: true })
  }
  appendFileSync(join(clone, 'pnpm-workspace.yaml'), '\nignoreScripts: true\n')
  writeFileSync(join(clone, '.npmrc'), `registry=${registry.url}\n${registry.npmrc}`)
  maintainer.tools = ['pnpm']
  maintainer.variables = { npm_config_registry: registry.url, pnpm_config_registry: registry.url }
  expect(await maintainer.run('cd sess && pnpm config get @sess:registry')).toBe(registry.url)
  const publish = ROOT_MANIFEST.scripts.release.split(ROOT_MANIFEST.packageManager).at(-1)
  await maintainer.run(`cd sess && pnpm ${publish} --no-git-tag`)
})

function newApp(...tools: string[]) {
  const project = new Project(...tools)
  project.write('.npmrc', registry.npmrc)
  return project
}

test('publishes every package under one new version, with the same major number', async () => {
  const before = PACKAGES[0].manifest.version
  expect(version).not.toBe(before)
  expect(version.split('.')[0]).toBe(before.split('.')[0])
  for (const name of NAMES) {
    const packument = await (await fetch(registry.url + name)).json()
    expect(packument['dist-tags'], name).toEqual({ latest: version })
  }
})

test('two names give npm the first example, on one core', async () => {
  const project = newApp()
  await project.run('npm install express @sess/express @sess/store-sqlite')
  const cores = globSync('node_modules/**/@sess/core', { cwd: project.dir })
  expect(cores).toEqual(['node_modules/@sess/core'])
  await expectExampleRuns(project)
})

describe('with pnpm and nothing hoisted, where a package reaches only what its manifest names', () => {
  let project: Project

  beforeAll(() => {
    project = newApp('pnpm')
    // pnpm holds back versions that are less than a day old.
    project.write(
      'pnpm-workspace.yaml',
      `hoist: false\nminimumReleaseAgeExclude: ['@sess/*']\nstrictDepBuilds: false\n`,
    )
    return project.run(`pnpm add ${NAMES.join(' ')} @types/node@20`)
  })

  test('every package loads', () => project.expectAllLoad(24))

  test("the stores, formats and suites fit a binding's types", () =>
    project.expectTypesHold('backends'))
})
