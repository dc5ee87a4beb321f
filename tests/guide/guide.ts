import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll } from 'vitest'
import { Reader } from '../docs/reader.ts'
import { Browser, send } from '../support/http.ts'
import { ROOT } from '../support/packages.ts'
import { freePort } from '../support/ports.ts'

export const ADA = { name: 'ada', password: 'lovelace' }

const ENV = {
  PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
  NODE_OPTIONS: `--import ${pathToFileURL(join(ROOT, 'tests/support/use-sources.ts'))}`,
}

const servers = []
afterAll(async () => {
  await Promise.all(servers.map((server) => server.kill() && once(server, 'exit')))
})

/** A reader who has set up, secret included, and then followed `headings`. */
export async function followGuide(...headings: string[]) {
  const reader = new Reader('docs/guide.md').follow('Set up')
  for (const command of reader.commands.splice(0)) await run(reader, command)
  return reader.follow(...headings)
}

export async function run({ dir }: Reader, command: string) {
  return (await promisify(exec)(command, { cwd: dir, env: ENV })).stdout
}

/** Runs a server until the file's tests end, and gives its origin once it answers. */
export async function start({ dir }: Reader, command: string, variables = {}) {
  const PORT = await freePort()
  const [program, ...args] = command.split(' ')
  const env = { ...ENV, ...variables, PORT }
  const server = spawn(program, args, { cwd: dir, env, stdio: ['ignore', 'ignore', 'inherit'] })
  servers.push(server)
  const origin = `http://127.0.0.1:${PORT}`
  while (!(await send(origin).catch(() => undefined))) {
    if (server.exitCode !== null || server.killed) throw new Error(`"${command}" has ended.`)
    await sleep(50)
  }
  return origin
}

/** A browser that also submits forms. */
export class Visitor extends Browser {
  async post(path: string, fields = {}) {
    const headers = { cookie: this.cookie, 'content-type': 'application/x-www-form-urlencoded' }
    const body = String(new URLSearchParams(fields))
    const response = await send(this.origin + path, { method: 'POST', headers }, body)
    for (const [name, value] of response.cookies.map((line) => line.split(/[=;]/))) {
      if (value) this.jar.set(name, value)
      else this.jar.delete(name)
    }
    return response
  }
}
