// npm --prefix <this clone> run add express store-sqlite
//
// Builds the named packages and adds them to the app in whose folder the command was typed. Their
// tarballs go into the app's vendor/ folder, so that it installs again without this clone.

import { spawnSync } from 'node:child_process'
import { hash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { delimiter, join, sep } from 'node:path'
import { pack } from './pack.ts'
import { packageManagerOf } from './package-manager.ts'
import { PACKAGES, type Package, ROOT } from './workspace.ts'

const EXAMPLE = 'npm --prefix ../sess run add express store-sqlite'

const { INIT_CWD: app = ROOT } = process.env
if (isInClone(app)) fail(`Type this in your app's folder, as in: ${EXAMPLE}`)
const chosen = process.argv.slice(2).map(packageNamed)
if (chosen.length === 0) fail(`Name a binding and a store, as in: ${EXAMPLE}`)

const manager = packageManagerOf(app)
if (manager === 'yarn' && isModernYarn()) {
  fail('Yarn 2 and later drop the packages that a tarball carries. Use npm, pnpm, bun or Yarn 1.')
}

run(
  `npm run build -- ${chosen.map(({ id }) => `--filter=@sess/${id}`).join(' ')}`,
  ROOT,
  process.env,
)
// Without a manifest here, npm would install into a parent folder that has one.
if (!existsSync(join(app, 'package.json'))) writeFileSync(join(app, 'package.json'), '{}\n')
run(`${manager} add ${chosen.map(vendor).join(' ')}`, app, usersEnv())
console.log('\nCommit vendor/ with your app. It no longer needs the clone.')

function packageNamed(name: string): Package {
  const found = PACKAGES.find(({ id, manifest }) => name === id || name === manifest.name)
  return (
    found ?? fail(`There is no "${name}". Choose from: ${PACKAGES.map(({ id }) => id).join(', ')}.`)
  )
}

/** The name holds a hash, as package managers trust their cached copy of a path that they know. */
function vendor(found: Package): string {
  mkdirSync(join(app, 'vendor'), { recursive: true })
  const stem = `./vendor/sess-${found.id}-${found.manifest.version}`
  const draft = join(app, `${stem}.partial`)
  pack(found, draft)
  const path = `${stem}-${hash('sha256', readFileSync(draft)).slice(0, 8)}.tgz`
  renameSync(draft, join(app, path))
  return path
}

/** Undoes what `npm run` set up for this clone. The app's Node decides which native builds fit. */
function usersEnv(): NodeJS.ProcessEnv {
  const entries = Object.entries(process.env).flatMap(([name, value = '']) => {
    if (
      /^npm_(package_|lifecycle_|config_((local_|global_)?prefix|globalconfig|user_agent)$)/i.test(
        name,
      )
    )
      return []
    if (name.toUpperCase() !== 'PATH') return [[name, value]]
    return [
      [
        name,
        value
          .split(delimiter)
          .filter((dir) => !isInClone(dir))
          .join(delimiter),
      ],
    ]
  })
  return Object.fromEntries(entries)
}

function isModernYarn(): boolean {
  const { stdout } = spawnSync('yarn --version', { cwd: app, env: usersEnv(), shell: true })
  return Number.parseInt(String(stdout), 10) > 1
}

function isInClone(path: string): boolean {
  return (path + sep).startsWith(ROOT + sep)
}

function run(command: string, cwd: string, env: NodeJS.ProcessEnv): void {
  const { status } = spawnSync(command, { cwd, env, shell: true, stdio: 'inherit' })
  if (status !== 0) fail(`This failed in ${cwd}: ${command}`)
}

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}
