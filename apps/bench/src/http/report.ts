import type { Library } from '../servers/setup.ts'
import { geometricMean, median, printTable, tableRow, withSpread } from '../statistics.ts'
import { FEW, type Group, labelOf, MANY, nameOf } from './cells.ts'
import { added, addedShare, costOf, HIGHEST_RATIO, ratioOf } from './figures.ts'
import type { Result } from './run.ts'
import type { Sample } from './target.ts'

type Columns = Record<string, (result: Result) => string>

const sessions = (count: number) => `${count.toLocaleString('en')} sessions`

const medianOf = (result: Result, library: Library, figure: keyof Sample) =>
  median(result.samples[library].map((sample) => sample[figure]))

const oursAndPeer = (figure: keyof Sample, digits: number) => (result: Result) =>
  (['ours', 'peer'] as const).map((l) => medianOf(result, l, figure).toFixed(digits)).join(' / ')

function ratio(result: Result): string {
  const value = ratioOf(result)
  return value === HIGHEST_RATIO ? `${value}x (capped)` : `${value.toFixed(2)}x`
}

const BARE: Columns = { 'Bare µs': (result) => medianOf(result, 'none', 'cpu').toFixed(1) }
const FLOOR: Columns = { 'Floor +µs': (result) => costOf(result, 'floor').toFixed(1) }
const COSTS: Columns = {
  '@sess +µs': (result) => withSpread(added(result, 'ours')),
  'Peer +µs': (result) => withSpread(added(result, 'peer')),
  Ratio: ratio,
}
const SPEEDS: Columns = {
  'Requests/s': oursAndPeer('perSecond', 0),
  'p99 ms': oursAndPeer('p99', 1),
}

const COLUMNS: Record<Group, Columns> = {
  headline: { ...BARE, ...FLOOR, ...COSTS, ...SPEEDS },
  small: { ...BARE, ...FLOOR, ...COSTS, ...SPEEDS },
  other: { ...BARE, ...COSTS, ...SPEEDS },
  anonymous: {
    ...BARE,
    '@sess +%': (result) => withSpread(addedShare(result, 'ours')),
    'Peer +%': (result) => withSpread(addedShare(result, 'peer')),
  },
}

/** One cell's figures. Cells of all groups come mixed, so each figure bears its column's name. */
export function rowOf(result: Result): string {
  const columns = Object.entries(COLUMNS[result.cell.group])
  return tableRow([labelOf(result.cell), ...columns.map(([name, of]) => `${name}: ${of(result)}`)])
}

/** Prints the tables of docs/performance.md. */
export function report(results: Result[]): void {
  const inGroup = (group: Group) => results.filter(({ cell }) => cell.group === group)
  const [headline, small] = [inGroup('headline'), inGroup('small')]
  const beside: Columns = {
    [`Ratio on ${FEW.toLocaleString('en')}`]: ({ cell }) => {
      const twin = small.find((result) => nameOf(result.cell) === nameOf(cell))
      return twin ? ratio(twin) : ''
    },
  }

  print(`On ${sessions(MANY)}`, headline, { ...BARE, ...FLOOR, ...COSTS, ...beside, ...SPEEDS })
  printMean(headline, MANY)
  printMean(small, FEW)
  print('Outside the mean', inGroup('other'), COLUMNS.other)
  print('With no cookie', inGroup('anonymous'), COLUMNS.anonymous)
}

function print(title: string, results: Result[], columns: Columns): void {
  if (results.length === 0) return
  printTable(
    [title, ...Object.keys(columns)],
    results.map((result) => [
      nameOf(result.cell),
      ...Object.values(columns).map((of) => of(result)),
    ]),
  )
}

function printMean(results: Result[], count: number): void {
  if (results.length === 0) return
  const ratios = results.map(ratioOf)
  const [mean, lowest] = [geometricMean(ratios), Math.min(...ratios)].map((n) => n.toFixed(2))
  const cells = `${ratios.length} ${ratios.length === 1 ? 'cell' : 'cells'}`
  console.log(`\nOn ${sessions(count)}, over ${cells}: geometric mean ${mean}x, lowest ${lowest}x.`)
}
