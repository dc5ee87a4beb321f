import { expect, onTestFinished, test, vi } from 'vitest'
import { Stage } from '../../packages/conformance/src/binding/stage.ts'
import { FRAMEWORKS } from './frameworks.ts'

// Not in the published suite, which must leave its process's environment alone.
test.for(Object.keys(FRAMEWORKS))('%s warns once of a plain cookie in production', async (name) => {
  const stage = new Stage(FRAMEWORKS[name], {})
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => {
    vi.unstubAllEnvs()
    warn.mockRestore()
    return stage.close()
  })
  const browser = await stage.open()
  await browser.copy().write({ n: 1 }, { 'x-forwarded-proto': 'https' })
  expect(warn).not.toHaveBeenCalled()
  await browser.copy().write({ n: 2 })
  await browser.copy().write({ n: 3 })
  expect(warn.mock.calls).toEqual([[expect.any(String), { code: 'SESS_INSECURE_COOKIE' }]])
})
