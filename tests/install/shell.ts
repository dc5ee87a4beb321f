import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT } from '../support/packages.ts'

export const ROOT_MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** The programs that suites fetch with npx, and their packages. */
const TOOLS = {
  pnpm: ROOT_MANIFEST.packageManager,
  yarn: 'yarn@1.22.22',
  bun: 'bun@1.5.0',
  verdaccio: 'verdaccio@6.10.4',
}

/** A user's environment: npm's settings stay, and whatever points into this checkout goes. */
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_(ENV|PATH)|INIT_CWD)/.test(name),
  ),
)
const USER_PATH = process.env.PATH.split(delimiter).filter((dir) => !dir.startsWith(ROOT))

/** Runs a bash command line and gives its output. A failure shows all that it printed. */
export async function shell(command: string, cwd: string, env = process.env) {
  const running = promisify(execFile)('bash', ['-ec', command], { cwd, env, maxBuffer: 2 ** 26 })
  running.child.stdin.end()
  const { stdout } = await running.catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout.trim()
}

const envWith = (dirs: string[]) => ({ ...USER_ENV, PATH: [...dirs, ...USER_PATH].join(delimiter) })
const folders = new Map<string, Promise<string>>()

function folderOf(command: string, fromPackage: string) {
  const find = `npx -y -p ${fromPackage} -c 'command -v ${command}'`
  if (!folders.has(find)) folders.set(find, shell(find, tmpdir(), envWith([])).then(dirname))
  return folders.get(find)
}

/** The environment of a user who has this Node, npm and these tools, and the checkout in `$SESS`. */
export async function userEnv(node: number | string, tools: string[] = []) {
  const dirs = [await folderOf('node', `node@${node}`)]
  for (const tool of tools) if (tool in TOOLS) dirs.push(await folderOf(tool, TOOLS[tool]))
  return { ...envWith(dirs), SESS: ROOT }
}
