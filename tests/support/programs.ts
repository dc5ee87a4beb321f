import { spawnSync } from 'node:child_process'
import { globSync } from 'node:fs'

/** The system programs that tests drive: how to tell that each works, and its Debian packages. */
export const PROGRAMS = {
  redis: { probe: ['redis-server', '--version'], packages: ['redis-server'] },
  postgres: { probe: ['postgres', '--version'], packages: ['postgresql'] },
  pgbouncer: { probe: ['pgbouncer', '--version'], packages: ['pgbouncer'] },
  php: { probe: ['php', '--ri', 'redis'], packages: ['php-cli', 'php-redis'] },
  rails: {
    probe: ['ruby', '-e', '%w[railties actionpack webrick].each { |name| gem name }'],
    packages: ['ruby-railties', 'ruby-actionpack', 'ruby-webrick'],
  },
  chromium: { probe: ['chromium', '--version'], packages: ['chromium'] },
  openssl: { probe: ['openssl', 'version'], packages: ['openssl'] },
} as const

export type Program = keyof typeof PROGRAMS

/** Debian keeps Postgres's programs off the PATH, and PgBouncer on that of root alone. */
export function locate(command: string) {
  const found = globSync([`/usr/lib/postgresql/*/bin/${command}`, `/usr/sbin/${command}`])
  return found.sort().at(-1) ?? command
}

export function isInstalled(program: Program) {
  const [command, ...args] = PROGRAMS[program].probe
  return spawnSync(locate(command), args, { stdio: 'ignore' }).status === 0
}

/** For `describe.skipIf(lacks('redis'))`. The global set-up reports such skips, and fails under CI. */
export function lacks(...programs: Program[]) {
  return !programs.every(isInstalled)
}
