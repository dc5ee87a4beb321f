import type { Library } from '../servers/setup.ts'
import { median } from '../statistics.ts'
import type { Result } from './run.ts'

/** A cost near zero would give a ratio that carries the whole mean. */
export const HIGHEST_RATIO = 10

/** Round by round, the CPU per request beyond that of the app with no sessions. */
export function added({ samples }: Result, library: Library): number[] {
  return samples[library].map(({ cpu }, round) => cpu - (samples.none[round]?.cpu ?? Number.NaN))
}

/** The same, in percent of the app with no sessions. */
export function addedShare(result: Result, library: Library): number[] {
  const bare = result.samples.none
  return added(result, library).map((cpu, round) => (100 * cpu) / (bare[round]?.cpu ?? Number.NaN))
}

export function costOf(result: Result, library: Library): number {
  return median(added(result, library))
}

/** Our cost as the ratio counts it: at least the floor, in a cell that has one. */
export function countedCostOf(result: Result): number {
  const floor = result.samples.floor.length > 0 ? costOf(result, 'floor') : 0
  return Math.max(costOf(result, 'ours'), floor, 0)
}

export function ratioOf(result: Result): number {
  return Math.min(costOf(result, 'peer') / countedCostOf(result), HIGHEST_RATIO)
}
