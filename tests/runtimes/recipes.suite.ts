import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { tokensOf } from '../docs/pages.ts'
import { Browser, secret } from '../support/http.ts'
import { ROOT } from '../support/packages.ts'
import { freePort } from '../support/ports.ts'
import { useProject } from './project.ts'

const RECIPES = [
  {
    folder: 'sveltekit',
    file: 'src/hooks.server.js',
    packages: [
      '@sveltejs/kit@3.5.3',
      '@sveltejs/adapter-node@6.0.6',
      '@sveltejs/vite-plugin-svelte@7.4.0',
      'svelte@5.63.0',
    ],
    build: 'vite build',
    start: ['node', 'build'],
    flashes: [],
  },
  {
    folder: 'react-router',
    file: 'app/session.server.js',
    packages: [
      ...['react-router', '@react-router/dev', '@react-router/node', '@react-router/serve'].map(
        (name) => `${name}@8.5.5`,
      ),
      ...['react@19.3.1', 'react-dom@19.3.1', 'isbot@5.2.5'],
    ],
    build: 'react-router build',
    start: ['react-router-serve', 'build/server/index.js'],
    // The root's loader takes one and the page's the other, side by side.
    flashes: ['Welcome back', 'Try the search'],
  },
]

const examples = tokensOf(join(ROOT, 'packages/fetch/README.md')).filter((t) => t.type === 'code')

describe.for(RECIPES)(
  "the README's recipe for $folder",
  ({ folder, file, packages, build, start, flashes }) => {
    const project = useProject(folder, ['fetch', 'store-memory'], [...packages, 'vite@8.4.5'])

    test('keeps a session, and a login that ends in a redirect', async () => {
      writeFileSync(
        project.path(file),
        examples.find(({ text }) => text.startsWith(`// ${file}`)).text,
      )
      await project.run(build)
      const env = { HOST: '127.0.0.1', PORT: await freePort(), SESSION_SECRET: secret }
      const { url, stop } = await project.start(start, env)
      onTestFinished(stop)

      const browser = new Browser(url)
      await browser.get('/')
      expect((await browser.get('/')).text).toContain('visitor: 2')
      expect((await browser.get('/login')).status).toBe(303)
      expect(browser.jar.get('theme')).toBe('dark')
      const [first, second] = [(await browser.get('/')).text, (await browser.get('/')).text]
      expect(first).toContain('ann: 1')
      expect(flashes.filter((text) => first.includes(text) && !second.includes(text))).toEqual(
        flashes,
      )
    })
  },
)
