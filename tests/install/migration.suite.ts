import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT } from '../support/packages.ts'
import { Project } from './project.ts'
import { startVerdaccio } from './verdaccio.ts'

const APP = 'express express-session connect-redis redis memorystore session-file-store'
const TYPES = '@types/{express,express-session,session-file-store,node@20}'

const source = (name) => readFileSync(join(import.meta.dirname, 'migration', name), 'utf8')

/** An app on express-session, after the commands in `install`. */
function oldApp(install: string, ...tools: string[]) {
  const project = new Project(...tools)
  project.write('aliased.mjs', source('aliased.mjs'))
  beforeAll(() => project.run(install))
  return project
}

/** Compiles strictly, libraries too. */
async function expectCompiles(project: Project, text: string, file = 'app.mts') {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  const flags =
    '--strict --noEmit --module nodenext --lib esnext --skipDefaultLibCheck --types node'
  project.write(file, text)
  expect(await project.run(`node "${tsc}" ${flags} ${file}`)).toBe('')
}

function aliasHolds(project: Project) {
  test.each(['import', 'require'])('gives the drop-in and its subpaths to %s', async (loader) => {
    expect(JSON.parse(await project.run(`node aliased.mjs ${loader}`))).toEqual({
      name: '@sess/express-session',
      subpaths: 8,
      storeGetsOurs: true,
      visits: 2,
    })
  })
}

describe('beside express-session and its types', () => {
  const project = oldApp(`npm install ${APP} ${TYPES} "$SESS"/dist/sess-express{,-session}.tgz`)
  const before = source('express-session-app.ts')

  test('the app compiles to begin with', () => expectCompiles(project, before))

  test.each(['app.mts', 'app.cts'])('step 1 compiles as %s', (file) =>
    expectCompiles(
      project,
      before.replace("from 'express-session'", "from '@sess/express-session'"),
      file,
    ),
  )

  test.each(['@sess/express', 'connect-redis'])('step 2 compiles with %s first', (first) =>
    expectCompiles(project, `import '${first}'\n${source('native-app.ts')}`),
  )
})

describe('as express-session, from a tarball with npm', () => {
  const project = oldApp(`
    npm install ${APP} ${TYPES}
    mkdir vendor && cp "$SESS"/dist/sess-express-session.tgz vendor
    npm pkg set dependencies.express-session=file:vendor/sess-express-session.tgz
    npm pkg set 'overrides.express-session=$express-session'
    npm install && npm uninstall @types/express-session && npm ci`)

  aliasHolds(project)

  test('the app compiles unchanged', () =>
    expectCompiles(project, source('express-session-app.ts')))
})

describe('as express-session, from a registry with pnpm', () => {
  const project = oldApp(`pnpm add ${APP}`, 'pnpm')

  beforeAll(async () => {
    const registry = await startVerdaccio()
    const settings = {
      overrides: { 'express-session': '$express-session' },
      // pnpm holds back versions that are less than a day old.
      minimumReleaseAge: 0,
    }
    try {
      project.write('.npmrc', registry.npmrc)
      project.write('pnpm-workspace.yaml', JSON.stringify(settings))
      await project.run(`
        npm publish "$SESS"/dist/sess-express-session.tgz --registry ${registry.url}
        npm pkg set dependencies.express-session=npm:@sess/express-session
        pnpm install --no-frozen-lockfile`)
    } finally {
      await registry.stop()
    }
  })

  aliasHolds(project)
})
