import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { tokensOf } from '../docs/pages.ts'
import { ROOT } from '../support/packages.ts'
import { freePort } from '../support/ports.ts'
import type { Project } from './project.ts'

const blocks = tokensOf(join(ROOT, 'README.md')).filter(({ type }) => type === 'code')

function blockWith(words: string) {
  const block = blocks.find(({ text }) => text.includes(words))
  if (!block) throw new Error(`The README has no code block with "${words}".`)
  return block.text
}

/** The README's code blocks, each found by words that no earlier block has. */
export const README = {
  fromGit: blockWith('git clone'),
  buildTarballs: blockWith('run tarballs'),
  fromTarballs: blockWith('.tgz'),
  example: blockWith('import '),
  start: blockWith('app.mjs'),
}

/** Starts the first example as the README says, and visits it twice. */
export async function expectExampleRuns(project: Project) {
  project.write('app.mjs', README.example)
  const port = await freePort()
  const env = { ...project.env(), PORT: port }
  // Its own process group, so that the server ends with the shell.
  const app = spawn('bash', ['-ec', README.start], {
    cwd: project.dir,
    env,
    detached: true,
    stdio: 'inherit',
  })
  const exited = once(app, 'exit')
  try {
    const url = `http://127.0.0.1:${port}/`
    const first = await vi.waitFor(() => fetch(url), { timeout: 60_000, interval: 100 })
    const cookie = first.headers.get('set-cookie').split(';')[0]
    const second = await fetch(url, { headers: { cookie } })
    expect([await first.json(), await second.json()]).toEqual([{ views: 1 }, { views: 2 }])
  } finally {
    if (app.exitCode === null) process.kill(-app.pid)
    await exited
  }
}
