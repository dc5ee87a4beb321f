import { expect, test } from 'vitest'
import { startSample } from '../../../tests/bindings/sample.ts'
import { Browser } from '../../../tests/support/http.ts'

test('a login shows the name as text, and a logout ends a copied cookie too', async () => {
  const browser = new Browser(await startSample(new URL('main.ts', import.meta.url), {}))
  const submit = async (path, fields = {}) => {
    const [, csrf] = /name="csrf" value="(.*?)"/.exec((await browser.get('/')).text)
    const response = await fetch(browser.origin + path, {
      method: 'POST',
      headers: { cookie: browser.cookie },
      body: new URLSearchParams({ csrf, ...fields }),
      redirect: 'manual',
    })
    for (const line of response.headers.getSetCookie())
      browser.jar.set(...line.split(';')[0].split('='))
    return response.status
  }
  expect(await submit('/login', { name: 'eve', csrf: 'wrong' })).toBe(403)
  expect(await submit('/login', { name: '<ann>' })).toBe(303)
  const copy = browser.copy()
  expect((await copy.get('/')).text).toContain('Signed in as &lt;ann&gt;')
  expect(await submit('/logout')).toBe(303)
  expect((await copy.get('/')).text).toContain('Sign in')
})
