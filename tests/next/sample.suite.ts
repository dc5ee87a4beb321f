import { spawn } from 'node:child_process'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useChromium } from '../support/chromium.ts'
import { send } from '../support/http.ts'
import { ROOT } from '../support/packages.ts'
import { freePort } from '../support/ports.ts'
import { lacks } from '../support/programs.ts'

describe.skipIf(lacks('chromium'))('apps/next in Chromium', () => {
  const visit = useChromium()

  test('a login outlasts a reload, and a logout is final', async () => {
    const url = `http://127.0.0.1:${await freePort()}`
    const env = { ...process.env, NODE_ENV: 'production', PORT: new URL(url).port }
    const app = spawn(process.execPath, ['apps/next/start.ts'], { cwd: ROOT, env })
    onTestFinished(() => app.kill('SIGKILL'))
    await new Promise((resolve, reject) => {
      let log = ''
      const read = (chunk) => {
        log += chunk
        if (log.includes('Ready in')) resolve()
      }
      for (const output of [app.stdout, app.stderr]) output.on('data', read)
      app.on('close', () => reject(new Error(log)))
    })

    const page = await visit(url)
    await page.getByLabel('Name').fill('ann')
    await page.getByRole('button', { name: 'Sign in' }).click()
    await page.getByText('Signed in as ann.').waitFor()
    await page.reload()
    const [{ name, value }] = await page.context().cookies()
    const withCopy = async () => (await send(url, { headers: { cookie: `${name}=${value}` } })).text
    expect(await withCopy()).toContain('Sign out')

    await page.getByRole('button', { name: 'Sign out' }).click()
    await page.getByLabel('Name').waitFor()
    expect(await page.context().cookies()).toEqual([])
    expect(await withCopy()).not.toContain('Sign out')
  })
})
