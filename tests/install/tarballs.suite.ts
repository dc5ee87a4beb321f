import { readdirSync } from 'node:fs'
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

describe.each(PACKAGES)('the tarball of $id', (found) => {
  const run = (command) => shell(`${command} "${tarballOf(found.id)}"`, ROOT)

  test('holds the build, README and licence of itself and of what it needs, and nothing else', async () => {
    const carried = neededBy(found).map(({ manifest }) => `package/node_modules/${manifest.name}`)
    const expected = ['package', ...carried].flatMap((folder) =>
      ['LICENSE', 'README.md', 'package.json'].map((name) => `${folder}/${name}`),
    )
    const files = (await run('tar -tzf')).split('\n')
    const others = files.filter((path) => !/\/(dist|types)\/[\w-]+\.(c?js|d\.c?ts)$/.test(path))
    expect(others.sort()).toEqual(expected.sort())
  })

  test('passes publint', () => expect(run('publint run --strict')).resolves.toBeTypeOf('string'))

  test('passes attw', () => expect(run('attw')).resolves.toContain('No problems found'))
})
