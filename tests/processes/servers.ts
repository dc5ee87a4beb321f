import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished } from 'vitest'
import { Browser } from '../support/http.ts'

export interface StoreSetup {
  kind: 'file' | 'sqlite' | 'redis' | 'postgres' | 'express-session'
  options: object
}

export type Server = Awaited<ReturnType<typeof startServer>>

const pathTo = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

/** Runs app.ts until the test ends. */
export async function startServer(store: StoreSetup) {
  const child = fork(pathTo('app.ts'), [JSON.stringify(store)], {
    execArgv: ['--import', pathTo('../support/use-sources.ts')],
    // The tests start many processes, and most of a start is spent on stripping types.
    env: { ...process.env, NODE_COMPILE_CACHE: pathTo('../../node_modules/.cache/node') },
  })
  const exited = once(child, 'exit')
  async function kill() {
    child.kill('SIGKILL')
    await exited
  }
  onTestFinished(kill)
  const [port] = await Promise.race([once(child, 'message'), exited])
  if (child.exitCode !== null) throw new Error('The server did not start.')
  const origin = `http://127.0.0.1:${port}`

  return {
    origin,
    pid: child.pid,
    kill,
    /** Sends requests that stop once their sessions are loaded. The result lets them go on. */
    async hold(requests: [Browser, string][]) {
      let waitingFor = requests.length
      const { promise: allHeld, resolve } = Promise.withResolvers<void>()
      const count = () => --waitingFor === 0 && resolve()
      child.on('message', count)
      const responses = requests.map(([browser, path]) =>
        browser.copy(origin).get(path, { 'x-hold': '1' }),
      )
      const early = await Promise.race([allHeld, ...responses])
      expect(early?.text, 'an answer before the barrier').toBeUndefined()
      child.off('message', count)
      return () => {
        child.send('go')
        return Promise.all(responses)
      }
    },
  }
}

export function startPair(store: StoreSetup) {
  return Promise.all([startServer(store), startServer(store)])
}

export async function signIn({ origin }: Server, user = 'ann') {
  const browser = new Browser(origin)
  await answer(browser, `/login?user=${user}`)
  return browser
}

/** The JSON body of a request that must succeed. */
export async function answer(browser: Browser, path: string) {
  const { status, text } = await browser.get(path)
  expect(status, text).toBe(200)
  return text === '' ? undefined : JSON.parse(text)
}

export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), 'sess-processes-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}
