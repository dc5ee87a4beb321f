// An app outside the checkout, with our tarballs and Cache Components.

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { useProject } from '../runtimes/project.ts'
import { Browser, secret } from '../support/http.ts'
import { freePort } from '../support/ports.ts'

const { dependencies } = JSON.parse(readFileSync(join(import.meta.dirname, 'site/package.json')))
const project = useProject(
  join(import.meta.dirname, 'installed'),
  ['next', 'store-memory', 'store-sqlite'],
  ['next', 'react', 'react-dom'].map((name) => `${name}@${dependencies[name].slice(1)}`),
)

async function start(mode: string, variables = {}) {
  const command = ['next', mode, '--hostname', '127.0.0.1', '--port', String(await freePort())]
  const server = await project.start(command, { SESSION_SECRET: secret, ...variables })
  onTestFinished(server.stop)
  return server
}

/** Gives a browser that has signed in. */
async function expectLogin({ url }) {
  const browser = new Browser(url)
  expect((await browser.get('/')).text).toContain('Hello, visitor')
  await browser.get('/login')
  expect((await browser.get('/')).text).toContain('Hello, ann')
  expect((await browser.get('/private')).text).toContain('Cached for ann')
  expect((await new Browser(url).get('/private')).text).toContain('Cached for undefined')
  return browser
}

test('a production build keeps a login in SQLite', async () => {
  await project.run('next build')
  const server = await start('start', { DATABASE: 'sessions.db' })
  await expectLogin(server)
  expect(server.log()).not.toMatch(/error/i)
})

test('in development, a login in the memory store outlasts a reload of its module', async () => {
  const server = await start('dev')
  const browser = await expectLogin(server)
  const file = project.path('sessions.js')
  writeFileSync(file, readFileSync(file, 'utf8').replace('Hello', 'Welcome'))
  await expect
    .poll(async () => (await browser.get('/')).text, { timeout: 120_000, interval: 250 })
    .toContain('Welcome, ')
  expect((await browser.get('/')).text).toContain('Welcome, ann')
  expect(server.log()).not.toMatch(/error/i)
})
