import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const LOCK_FILES = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
}

/** The command that manages the app in `dir`, or the workspace around it. */
export function packageManagerOf(dir: string): string {
  const manifest = join(dir, 'package.json')
  const text = existsSync(manifest) ? readFileSync(manifest, 'utf8') : ''
  const declared = /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)@/.exec(text)?.[1]
  const locked = Object.entries(LOCK_FILES).find(([, names]) =>
    names.some((name) => existsSync(join(dir, name))),
  )?.[0]
  return declared ?? locked ?? (dirname(dir) === dir ? 'npm' : packageManagerOf(dirname(dir)))
}
