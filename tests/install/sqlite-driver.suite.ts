import { beforeAll, describe, expect, test } from 'vitest'
import { Project, tarballOf } from './project.ts'

const APP = `
  import { sqliteStore } from '@sess/store-sqlite'
  try {
    sqliteStore({ path: 'sessions.db' }).close()
    console.log('opened')
  } catch (error) {
    console.log(error.code, error.message)
  }`

const project = new Project()

beforeAll(() => {
  project.write('app.mjs', APP)
  const bundle = 'npx esbuild app.mjs --bundle --platform=node --external:better-sqlite3'
  return project.run(`npm install esbuild "${tarballOf('store-sqlite')}"
    ${bundle} --outfile=bundle.cjs
    ${bundle} --outfile=bundle.mjs --format=esm`)
})

describe.each(['app.mjs', 'bundle.cjs', 'bundle.mjs'])('the SQLite store in %s', (file) => {
  test('opens its database', async () => {
    expect(await project.run(`node ${file}`)).toBe('opened')
  })

  test('throws on a Node that the driver would crash', async () => {
    expect(await project.run(`node ${file}`, '22.12.0')).toMatch(
      /^SESS_UNSUPPORTED .* Node 22\.12\.0/,
    )
  })
})
