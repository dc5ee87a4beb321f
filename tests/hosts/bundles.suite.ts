import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { projectWith } from './installed.ts'

const project = projectWith('bundled.mjs', 'esbuild webpack webpack-cli express@5 koa@3 fastify@5')

const ESBUILD = 'npx esbuild bundled.mjs --bundle --minify --platform=node'
const WEBPACK =
  'npx webpack ./bundled.mjs --mode production --no-optimization-minimize --target node20 -o .'
/** The frameworks are CommonJS, so esbuild's ES modules need this with or without sessions. */
const REQUIRE = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`

test.each([
  ['esbuild.cjs', `${ESBUILD} --format=cjs --outfile=esbuild.cjs`],
  ['esbuild.mjs', `${ESBUILD} --format=esm --outfile=esbuild.mjs --banner:js="${REQUIRE}"`],
  ['webpack.cjs', `${WEBPACK} --output-filename webpack.cjs`],
  ['webpack.mjs', `${WEBPACK} --output-filename webpack.mjs --output-module`],
])('%s answers as it does without sessions', async (file, bundle) => {
  await project.run(bundle)
  // Away from node_modules, where a file that the bundle left out would still be found.
  const dir = mkdtempSync(join(tmpdir(), 'sess-bundle-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  copyFileSync(join(project.dir, file), join(dir, file))
  const seen = JSON.parse(await project.run(`cd "${dir}" && node ${file}`))

  expect(Object.keys(seen)).toEqual(['express', 'dropIn', 'koa', 'fastify'])
  for (const [host, { bare, ...stores }] of Object.entries(seen)) {
    const expected = [...bare, [200, bare[0][1], '{"n":2}']]
    expect(stores, host).toEqual({ files: expected, default: expected })
  }
})
