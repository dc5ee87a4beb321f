import { writeFileSync } from 'node:fs'
import type { Profiler } from 'node:inspector'
import { printTable } from '../statistics.ts'
import type { Target } from './target.ts'

const SECONDS = 5
const SHOWN = 30

/** Profiles a warm server under its cell's load, for Chrome's DevTools, and prints the top. */
export async function profile(target: Target, file: string): Promise<void> {
  await target.ask('startProfile')
  for (let second = 0; second < SECONDS; second++) await target.measure(1000)
  const recorded = await target.ask('stopProfile')
  writeFileSync(file, JSON.stringify(recorded))

  const hits = [...hitsByFunction(recorded)].sort(([, a], [, b]) => b - a)
  const total = hits.reduce((sum, [, count]) => sum + count, 0)
  printTable(
    ['Own time', 'Function'],
    hits.slice(0, SHOWN).map(([name, count]) => [`${((100 * count) / total).toFixed(1)}%`, name]),
  )
}

function hitsByFunction({ nodes }: Profiler.Profile): Map<string, number> {
  const hits = new Map<string, number>()
  for (const { callFrame, hitCount = 0 } of nodes) {
    const { functionName, url, lineNumber } = callFrame
    if (functionName === '(idle)') continue
    const place =
      url && ` ${url.replace(/.*\/(node_modules|packages|apps)\//, '')}:${lineNumber + 1}`
    const name = (functionName || '(anonymous)') + place
    hits.set(name, (hits.get(name) ?? 0) + hitCount)
  }
  return hits
}
