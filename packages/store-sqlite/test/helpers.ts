import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A path in a folder that lasts as long as the running test. */
export function newPath() {
  const folder = mkdtempSync(join(tmpdir(), 'sess-sqlite-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, 'sessions.db')
}

export function closeLater(closable) {
  onTestFinished(() => void closable.close())
  return closable
}

export const later = () => Date.now() + 30_000
export const lasting = (text) => ({ text, expiresAt: Date.now() + 3_600_000 })

/** Starts processes of a script in this folder. The result sends each a message and awaits all answers. */
export async function startProcesses(script, count) {
  const sources = new URL('../../../tests/support/use-sources.ts', import.meta.url)
  const children = Array.from({ length: count }, () =>
    fork(new URL(script, import.meta.url), { execArgv: ['--import', sources.href] }),
  )
  onTestFinished(() => children.map((child) => child.kill()))
  const answers = () =>
    Promise.all(children.map(async (child) => (await once(child, 'message'))[0]))
  await answers()
  return (message) => {
    for (const child of children) child.send(message)
    return answers()
  }
}
