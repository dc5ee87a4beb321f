import { build } from 'esbuild'
import { Miniflare } from 'miniflare'

const { outputFiles } = await build({
  entryPoints: ['worker.js'],
  bundle: true,
  write: false,
  format: 'esm',
  conditions: ['workerd'],
  external: ['node:*', 'cloudflare:*'],
})
const miniflare = new Miniflare({
  modules: [{ type: 'ESModule', path: 'bundle.js', contents: outputFiles[0].text }],
  compatibilityDate: '2026-07-01',
  compatibilityFlags: ['nodejs_compat'],
  bindings: { STORE: process.argv.at(-1) },
  cf: false,
  host: '127.0.0.1',
})
console.log((await miniflare.ready).origin)
