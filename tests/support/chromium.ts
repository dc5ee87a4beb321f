import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'
import { afterAll, beforeAll, onTestFinished } from 'vitest'

/** Runs Chromium for one suite. The result opens `url` in a page with cookies of its own. */
export function useChromium() {
  let browser: Browser
  beforeAll(async () => {
    const candidates = process.env.PATH.split(delimiter).map((dir) => join(dir, 'chromium'))
    browser = await chromium.launch({
      executablePath: candidates.find((file) => existsSync(file)),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-sync',
      ],
    })
  })
  afterAll(() => browser?.close())

  return async (url: string, options = {}) => {
    const context = await browser.newContext(options)
    onTestFinished(() => context.close())
    const page = await context.newPage()
    await page.goto(url)
    return page
  }
}
