import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createSync } from 'tar'
import { type Manifest, neededBy, type Package, type Ranges } from './workspace.ts'

const RANGE_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies'] as const

/** Any fixed time will do: the same build then gives the same bytes. */
const FILE_TIME = new Date('2000-01-01T00:00:00Z')

/**
 * Writes a tarball of a built package that installs alone, because it carries the `@sess` packages
 * that it needs. `npm pack` cannot: it bundles only what `dependencies` lists, and a name listed
 * there makes yarn and bun ask the registry.
 */
export function pack(found: Package, file: string): void {
  const stage = mkdtempSync(join(tmpdir(), 'sess-pack-'))
  try {
    const carried = neededBy(found)
    const root = join(stage, 'package')
    copy(found, root, standalone(found, carried))
    for (const inner of carried) {
      // npm expects the dependencies of a bundled package to be bundled too, and skips them.
      copy(inner, join(root, 'node_modules', inner.manifest.name), withoutNeeds(inner.manifest))
    }
    const paths = readdirSync(stage, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(stage, path)).isFile())
      .sort()
    createSync({ file, cwd: stage, gzip: true, portable: true, mtime: FILE_TIME }, paths)
  } finally {
    rmSync(stage, { recursive: true })
  }
}

function copy({ dir }: Package, to: string, manifest: Manifest): void {
  mkdirSync(to, { recursive: true })
  for (const path of [...manifest.files, 'README.md', 'LICENSE']) {
    cpSync(join(dir, path), join(to, path), { recursive: true })
  }
  writeFileSync(join(to, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

/** The manifest that asks for what the package and those that it carries need from others. */
function standalone(found: Package, carried: Package[]): Manifest {
  const manifests = [found, ...carried].map(({ manifest }) => manifest)
  const result = withoutNeeds(found.manifest)
  for (const field of RANGE_FIELDS) result[field] = foreignRanges(manifests.map((m) => m[field]))
  result.peerDependenciesMeta = Object.assign({}, ...manifests.map((m) => m.peerDependenciesMeta))
  result.bundleDependencies = carried.map(({ manifest }) => manifest.name)
  return result
}

function withoutNeeds(manifest: Manifest): Manifest {
  const result = { ...manifest }
  for (const field of [...RANGE_FIELDS, 'peerDependenciesMeta', 'devDependencies', 'scripts']) {
    delete result[field]
  }
  return result
}

function foreignRanges(lists: Array<Ranges | undefined>): Ranges {
  const merged: Ranges = {}
  for (const [name, range] of lists.flatMap((list) => Object.entries(list ?? {}))) {
    if (name.startsWith('@sess/')) continue
    if ((merged[name] ?? range) !== range) {
      throw new Error(
        `One tarball needs ${name} as both ${merged[name]} and ${range}. Use one range.`,
      )
    }
    merged[name] = range
  }
  return merged
}
