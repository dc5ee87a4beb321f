import { spawnSync } from 'node:child_process'
import type { Backend } from '../places.ts'
import { footprint } from './footprint.ts'
import { dataSize, heap } from './growth.ts'
import { lookups } from './lookups.ts'
import { pruning } from './pruning.ts'
import { redisLoad } from './redis-load.ts'

type Study = () => Promise<void>

const each = (study: (backend: Backend) => Promise<void>, ...backends: Backend[]) =>
  backends.map((backend): [string, Study] => [`${study.name} ${backend}`, () => study(backend)])

const STUDIES = new Map<string, Study>([
  ...each(lookups, 'memory', 'SQLite', 'Redis'),
  ...each(pruning, 'memory', 'SQLite', 'file'),
  ...each(footprint, 'memory', 'SQLite', 'Redis', 'file'),
  ['size', dataSize],
  ['heap', heap],
  ['load Redis', redisLoad],
])

// npm run bench:scale -- [words that a study's name must have]
const words = process.argv.slice(2).map((word) => word.toLowerCase())
const chosen = [...STUDIES].filter(([name]) => words.every((w) => name.toLowerCase().includes(w)))
if (chosen.length === 0) throw new Error(`The studies are: ${[...STUDIES.keys()].join(', ')}.`)

process.on('SIGINT', () => process.exit(130))
for (const [name, study] of chosen) {
  if (globalThis.gc) {
    console.error(`\nMeasuring: ${name}`)
    await study()
  } else {
    // A process for each, so that none inherits another's heap.
    const args = ['--expose-gc', import.meta.filename, name]
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exit(1)
  }
}
process.exit()
