import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from './pack.ts'
import { PACKAGES, ROOT } from './workspace.ts'

const dist = join(ROOT, 'dist')

rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
for (const found of PACKAGES) pack(found, join(dist, `sess-${found.id}.tgz`))
console.log(`Wrote ${PACKAGES.length} tarballs to ${dist}.`)
