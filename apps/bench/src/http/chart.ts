import { MANY, nameOf } from './cells.ts'
import { costOf, countedCostOf } from './figures.ts'
import type { Result } from './run.ts'

const [WIDTH, LEFT, RIGHT, TOP, ROW, BAR] = [720, 180, 50, 56, 32, 11]
const COLOURS = { ours: '#1f6feb', peer: '#9aa4b1' }

/** An SVG with a pair of bars for each cell. Ours is drawn as it is counted: at least the floor. */
export function chart(results: Result[]): string {
  const longest = Math.max(...results.flatMap((r) => [countedCostOf(r), costOf(r, 'peer')]))
  const rows = results.flatMap((result, index) => {
    const y = TOP + index * ROW
    const bars = (['ours', 'peer'] as const).map((library, place) => {
      const cost = library === 'ours' ? countedCostOf(result) : costOf(result, 'peer')
      const length = Math.max(Math.round((cost / longest) * (WIDTH - LEFT - RIGHT)), 1)
      return bar(LEFT, y + place * (BAR + 1), length, COLOURS[library], cost.toFixed(0))
    })
    return [
      `<text x="${LEFT - 8}" y="${y + 16}" text-anchor="end">${nameOf(result.cell)}</text>`,
      ...bars,
    ]
  })
  const title = `µs of CPU added to a request, on ${MANY.toLocaleString('en')} sessions (less is better)`
  const height = TOP + results.length * ROW + 8
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12" fill="#1f2328">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LEFT}" y="20" font-size="14" font-weight="bold">${title}</text>
${bar(LEFT, 31, BAR, COLOURS.ours, '@sess')}${bar(LEFT + 80, 31, BAR, COLOURS.peer, 'peer')}
${rows.join('\n')}
</svg>
`
}

function bar(x: number, y: number, length: number, colour: string, label: string): string {
  const shape = `<rect x="${x}" y="${y}" width="${length}" height="${BAR}" fill="${colour}"/>`
  return `${shape}<text x="${x + length + 5}" y="${y + 10}" font-size="11">${label}</text>`
}
