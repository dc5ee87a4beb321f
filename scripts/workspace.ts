import { globSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export type Ranges = Record<string, string>

export interface Manifest {
  name: string
  version: string
  files: string[]
  dependencies?: Ranges
  optionalDependencies?: Ranges
  peerDependencies?: Ranges
  peerDependenciesMeta?: Record<string, unknown>
  [field: string]: unknown
}

export interface Package {
  /** Its folder's name, and its name without the scope. */
  readonly id: string
  readonly dir: string
  readonly manifest: Manifest
}

export const ROOT: string = dirname(import.meta.dirname)

/** Every published package. */
export const PACKAGES: Package[] = globSync('packages/*/package.json', { cwd: ROOT })
  .sort()
  .map((path) => ({
    id: basename(dirname(path)),
    dir: join(ROOT, dirname(path)),
    manifest: JSON.parse(readFileSync(join(ROOT, path), 'utf8')),
  }))

/** Our packages that `found` needs at run time, directly or not. */
export function neededBy(found: Package): Package[] {
  const direct = PACKAGES.filter(({ manifest }) => found.manifest.dependencies?.[manifest.name])
  return [...new Set(direct.flatMap((needed) => [needed, ...neededBy(needed)]))]
}
