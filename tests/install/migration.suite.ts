import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { pack } from '../../scripts/pack.ts'
import { PACKAGES } from '../../scripts/workspace.ts'
import { ROOT } from '../support/packages.ts'
import { PNPM, Project } from './project.ts'
import { startRegistry } from './registry.ts'

const APP = 'express express-session connect-redis redis memorystore session-file-store'
const TYPES = '@types/{express,express-session,session-file-store,node@20}'

const source = (name) => readFileSync(join(import.meta.dirname, 'migration', name), 'utf8')

/** An app on express-session, with the drop-in and @sess/express as tarballs in its folder. */
function oldApp(install: string) {
  const project = new Project()
  beforeAll(async () => {
    for (const name of ['express', 'express-session']) {
      const found = PACKAGES.find(({ id }) => id === name)
      pack(found, join(project.dir, `${name}.tgz`))
    }
    cpSync(join(import.meta.dirname, 'migration/aliased.mjs'), join(project.dir, 'aliased.mjs'))
    await project.run(install)
  })
  return project
}

/** Compiles strictly, libraries too. */
async function expectCompiles(project: Project, text: string, file = 'app.mts') {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  const flags =
    '--strict --noEmit --module nodenext --lib esnext --skipDefaultLibCheck --types node'
  writeFileSync(join(project.dir, file), text)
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
  const project = oldApp(`npm install ${APP} ${TYPES} ./express.tgz ./express-session.tgz`)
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
    npm pkg set dependencies.express-session=file:express-session.tgz
    npm pkg set 'overrides.express-session=$express-session'
    npm install && npm uninstall @types/express-session && npm ci`)

  aliasHolds(project)

  test('the app compiles unchanged', () =>
    expectCompiles(project, source('express-session-app.ts')))
})

describe('as express-session, from a registry with pnpm', () => {
  const project = oldApp(`${PNPM} add ${APP}`)

  beforeAll(async () => {
    const registry = await startRegistry()
    await project.run(`
      echo '@sess:registry=${registry.url}' > .npmrc
      echo 'cacheDir: .cache' > pnpm-workspace.yaml
      ${PNPM} add express-session@npm:@sess/express-session`)
    return registry.close
  })

  aliasHolds(project)
})
