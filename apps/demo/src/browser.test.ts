import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:https'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useChromium } from '../../../tests/support/chromium.ts'
import { serve } from '../../../tests/support/http.ts'
import { lacks } from '../../../tests/support/programs.ts'
import { demoApp, tempDir } from '../test/demo.ts'

describe.skipIf(lacks('chromium', 'openssl'))('in Chromium', () => {
  const visit = useChromium()

  test('one browser revokes another', async () => {
    const url = await serve(demoApp())
    const laptop = await visit(url)
    const phone = await visit(url, { userAgent: '<b>phone</b>' })
    await signIn(laptop)
    await signIn(phone)

    await laptop.getByRole('link', { name: 'Devices', exact: true }).click()
    await press(laptop.getByRole('listitem').filter({ hasText: '<b>phone</b>' }), 'Revoke')
    await laptop.getByText('That device is signed out.').waitFor()
    await laptop.waitForLoadState()
    expect(await laptop.getByRole('listitem').allTextContents()).toEqual([
      expect.stringContaining('This device'),
    ])
    await phone.reload()
    expect(await phone.locator('h1').textContent()).toBe('Sign in')
  })

  test('the button shows that 50 parallel writes survived', async () => {
    const page = await visit(await serve(demoApp()))
    await press(page, 'Fire 50 writes')
    expect(await page.getByText(/survived|Error/).textContent()).toBe('50 of 50 survived')
    expect(await page.locator('.stored').count()).toBe(50)
  })

  test('over HTTPS the browser keeps the __Host- cookie, and drops it on signing out', async () => {
    const page = await visit(await serveHttps(demoApp()), { ignoreHTTPSErrors: true })
    await signIn(page)
    expect(await page.context().cookies()).toMatchObject([
      { name: '__Host-sid', path: '/', secure: true, httpOnly: true, sameSite: 'Lax' },
    ])
    expect(await page.evaluate('document.cookie')).toBe('')

    await press(page, 'Sign out')
    await page.getByText('You are signed out').waitFor()
    expect(await page.context().cookies()).toEqual([])
  })
})

function press(within: Pick<Page, 'getByRole'>, name: string) {
  return within.getByRole('button', { name, exact: true }).click()
}

async function signIn(page: Page) {
  await page.getByLabel('Your name').fill('tester')
  await press(page, 'Sign in')
  await page.getByText('Signed in as tester').waitFor()
}

/** Serves `listener` under a new self-signed certificate. */
async function serveHttps(listener) {
  const dir = tempDir()
  const command = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout key -out cert'
  execFileSync('openssl', command.split(' '), { cwd: dir, stdio: 'pipe' })
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(dir, name)))
  const server = createServer({ key, cert }, listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `https://127.0.0.1:${server.address().port}`
}
