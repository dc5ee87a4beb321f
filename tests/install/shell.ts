import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT } from '../support/packages.ts'

export const ROOT_MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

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

/** These only save time. With them better-sqlite3 12 compiles in seconds, and not in minutes. */
const SHORTCUTS = { npm_config_audit: 'false', CFLAGS: '-O0', CXXFLAGS: '-O0' }

/** The environment of a user who has the programs in `dirs`, and the checkout in `$SESS`. */
export function userEnv(dirs: string[] = []) {
  return { ...USER_ENV, ...SHORTCUTS, PATH: [...dirs, ...USER_PATH].join(delimiter), SESS: ROOT }
}
