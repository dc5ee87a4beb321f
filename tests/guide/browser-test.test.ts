import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useChromium } from '../support/chromium.ts'
import { secret } from '../support/http.ts'
import { lacks } from '../support/programs.ts'
import { followGuide, start } from './guide.ts'

describe.skipIf(lacks('chromium'))('in Chromium', () => {
  const open = useChromium()

  test('signIn skips the login of a server in another process', async () => {
    const reader = await followGuide('Log in', 'Guard a route', 'Skip the login in a browser test')
    reader.replace('app.mjs', 'sessions.db', join(reader.dir, 'sessions.db'))
    const origin = await start(reader, 'node server.mjs', { SESSION_SECRET: secret })
    vi.stubEnv('SESSION_SECRET', secret)
    const { signIn } = await import(join(reader.dir, 'sign-in.mjs'))
    const { sessions } = await import(join(reader.dir, 'app.mjs'))
    onTestFinished(() => sessions.close())

    const page = await open(`${origin}/account`)
    expect(page.url()).toBe(`${origin}/login`)
    await signIn(page, origin, { userId: 1 })
    await page.goto(`${origin}/account`)
    expect(await page.textContent('p')).toBe('You are user 1.')
  })
})
