export function quantile(values: readonly number[], q: number): number {
  const sorted = [...values].sort((a, b) => a - b)
  const at = (sorted.length - 1) * q
  const [low = Number.NaN, high = low] = sorted.slice(Math.floor(at))
  return low + (high - low) * (at % 1)
}

export const median = (values: readonly number[]): number => quantile(values, 0.5)

/** The median, and in brackets the quartiles. */
export function withSpread(values: readonly number[], digits = 1): string {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((q) => quantile(values, q).toFixed(digits))
  return `${middle} (${low} to ${high})`
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

export const tableRow = (cells: Array<string | number>): string => `| ${cells.join(' | ')} |`

export function printTable(head: string[], rows: Array<Array<string | number>>): void {
  const lines = [head, head.map(() => '---'), ...rows].map(tableRow)
  console.log(`\n${lines.join('\n')}`)
}
