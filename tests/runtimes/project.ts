import { spawn } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, join, resolve } from 'node:path'
import { beforeAll } from 'vitest'
import { shell } from '../install/shell.ts'
import { ROOT } from '../support/packages.ts'

const OFFLINE = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NEXT_TELEMETRY_DISABLED: '1' }

/** A copy of `folder` outside the checkout, with the tarballs of `ours` and `others` from the registry. */
export function useProject(folder: string, ours: string[], others: string[]) {
  let dir: string
  const env = () => ({
    ...process.env,
    ...OFFLINE,
    NODE_ENV: undefined,
    DENO_DIR: join(dir, '.deno'),
    PATH: join(dir, 'node_modules/.bin') + delimiter + process.env.PATH,
  })
  beforeAll(async () => {
    dir = mkdtempSync(join(tmpdir(), `sess-${basename(folder)}-`))
    cpSync(resolve(import.meta.dirname, folder), dir, { recursive: true })
    writeFileSync(join(dir, 'package.json'), '{ "private": true, "type": "module" }\n')
    const tarballs = ours.map((id) => `"${ROOT}/dist/sess-${id}.tgz"`)
    await shell(
      `npm install --no-audit --no-fund ${[...tarballs, ...others].join(' ')}`,
      dir,
      env(),
    )
    return () => rmSync(dir, { recursive: true, force: true })
  })

  return {
    path: (file) => join(dir, file),
    run: (command) => shell(command, dir, env()),
    /** Starts a server, and waits until it prints its URL. */
    async start([command, ...args]: string[], variables = {}) {
      // In a group of its own, because some commands are launchers of another process.
      const child = spawn(command, args, {
        cwd: dir,
        env: { ...env(), ...variables },
        detached: true,
      })
      let log = ''
      const url = await new Promise<string>((found, reject) => {
        const read = (chunk) => {
          log += chunk
          const printed = /http:\/\/127\.0\.0\.1:\d+/.exec(log)
          if (printed) found(printed[0])
        }
        for (const output of [child.stdout, child.stderr]) output.on('data', read)
        child.on('error', reject).on('close', () => reject(new Error(log)))
      })
      return { url, log: () => log, stop: () => void process.kill(-child.pid, 'SIGKILL') }
    },
  }
}
