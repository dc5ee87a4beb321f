import { readdirSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { neededBy } from '../../scripts/workspace.ts'
import { PACKAGES, ROOT } from '../support/packages.ts'
import { tarballOf } from './project.ts'
import { shell } from './shell.ts'

test('dist/ holds one tarball for each package, and nothing else', () => {
  const expected = PACKAGES.map(({ id }) => basename(tarballOf(id)))
  expect(readdirSync(join(ROOT, 'dist')).sort()).toEqual(expected.sort())
})

/** The text of the files in a tarball whose paths match. */
async function unpacked(id: string, pattern: RegExp) {
  const paths = (await shell(`tar -tzf "${tarballOf(id)}"`, ROOT)).split('\n')
  const chosen = paths.filter((path) => pattern.test(path))
  return shell(`tar -xzOf "${tarballOf(id)}" ${chosen.join(' ')}`, ROOT)
}

/** What the JavaScript in a tarball loads, that of the carried packages too. */
async function importsOf(id: string) {
  const code = await unpacked(id, /\.c?js$/)
  const found = code.matchAll(/(?:\bfrom |^import |[ (](?:require|import)\()"([@\w][\w./:-]*)"/gm)
  return [...new Set([...found].map(([, specifier]) => specifier))]
}

test.each(['fetch', 'hono', 'next'])('@sess/%s loads nothing of node:http', async (id) => {
  const imports = await importsOf(id)
  expect(imports).toContain('node:crypto')
  expect(imports.filter((name) => /^(node:)?http/.test(name))).toEqual([])
})

describe.each(PACKAGES)('the tarball of $id', (found) => {
  const run = (command) => shell(`${command} "${tarballOf(found.id)}"`, ROOT)

  test('holds the build, README and licence of itself and of what it needs, and nothing else', async () => {
    const carried = neededBy(found).map(({ manifest }) => `package/node_modules/${manifest.name}`)
    const expected = ['package', ...carried].flatMap((folder) =>
      ['LICENSE', 'README.md', 'package.json'].map((name) => `${folder}/${name}`),
    )
    const files = (await run('tar -tzf')).split('\n')
    const built = /\/(dist|types)\/[\w-]+\.(c?js|d\.c?ts)$|(^package|\/codec-\w+)\/NOTICE$/
    const others = files.filter((path) => !built.test(path))
    expect(others.sort()).toEqual(expected.sort())
  })

  test('carries or asks for every package that its code loads', async () => {
    const manifest = JSON.parse(await unpacked(found.id, /^package\/package\.json$/))
    const { dependencies, optionalDependencies, peerDependencies, bundleDependencies } = manifest
    const asked = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })
    const isProvided = (specifier) =>
      isBuiltin(specifier) ||
      [...asked, ...bundleDependencies].some((name) => `${specifier}/`.startsWith(`${name}/`))
    expect((await importsOf(found.id)).filter((specifier) => !isProvided(specifier))).toEqual([])
  })

  test('passes publint', () => expect(run('publint run --strict')).resolves.toBeTypeOf('string'))

  test('passes attw', () => expect(run('attw')).resolves.toContain('No problems found'))
})
