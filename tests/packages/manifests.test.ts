import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { PACKAGES, ROOT } from '../support/packages.ts'

const ours = (ranges = {}) => Object.entries(ranges).filter(([name]) => name.startsWith('@sess/'))

describe.each(PACKAGES)('$id', ({ id, dir, manifest }) => {
  test('has the fields that every package has', () => {
    expect(manifest).toMatchObject({
      name: `@sess/${id}`,
      version: PACKAGES[0].manifest.version,
      description: expect.any(String),
      license: 'MIT',
      sideEffects: false,
      engines: { node: '>=20.19' },
      files: expect.arrayContaining(['dist']),
      exports: { '.': { import: expect.anything(), require: expect.anything() } },
      // So that nobody publishes a stale build.
      scripts: { prepack: `npm --prefix ../.. run build -- --filter=@sess/${id}` },
    })
  })

  test("carries the project's licence", () => {
    const licence = (folder) => readFileSync(join(folder, 'LICENSE'), 'utf8')
    expect(licence(dir)).toBe(licence(ROOT))
  })

  // A range that a release has left behind would bring a second core from the registry.
  test('has its @sess packages as plain dependencies, at the shared version', () => {
    expect(ours({ ...manifest.peerDependencies, ...manifest.optionalDependencies })).toEqual([])
    for (const [name, range] of ours(manifest.dependencies)) {
      expect(range, name).toBe(`^${manifest.version}`)
    }
  })
})
