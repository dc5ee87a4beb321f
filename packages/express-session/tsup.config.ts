import { writeFileSync } from 'node:fs'
import { defineConfig } from 'tsup'
import shared from '../../tsup.config.ts'

// As with express-session, require() returns the function itself, with the other exports on it.
const FOOTER = 'module.exports = Object.assign(module.exports.default, module.exports)'

/** express-session's own files, which apps and stores import as `express-session/session/store`. */
const SUBPATHS = { cookie: 'Cookie', memory: 'MemoryStore', session: 'Session', store: 'Store' }

/** Each hands on a class of the main entry, so that `instanceof` holds between them. */
async function writeSubpaths() {
  for (const [file, name] of Object.entries(SUBPATHS)) {
    writeFileSync(`dist/session-${file}.js`, `export { ${name} as default } from './index.js'\n`)
    writeFileSync(`dist/session-${file}.cjs`, `module.exports = require('./index.cjs').${name}\n`)
  }
}

export default defineConfig({
  ...shared,
  footer: ({ format }) => (format === 'cjs' ? { js: FOOTER } : {}),
  onSuccess: writeSubpaths,
})
