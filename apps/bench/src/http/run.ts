import { scratchDir } from '../places.ts'
import type { App, Library, Setup } from '../servers/setup.ts'
import { type Cell, GROUPS, type Route } from './cells.ts'
import { type Sample, Target } from './target.ts'

export interface Result {
  readonly cell: Cell
  /** Round by round. A library that the cell leaves out has none. */
  readonly samples: Record<Library, Sample[]>
}

export type Urls = Pick<Setup, 'redisUrl' | 'postgresUrl'>

/**
 * V8 goes on compiling for seconds, which would count as the cost of requests. There are several
 * runs, since new connections make it compile a part of the server again.
 */
const COLD_WARM_UPS = [2500, 2500, 2000, 1000]
/** For a route that is compiled already. It lets the caches settle on the new visitors. */
const WARM_UPS = [1500]
const ROUND = 300

/** One app under each library, in processes that serve all of the app's cells. */
export class Servers {
  readonly #targets: Target[]
  readonly #warmRoutes = new Set<Route>()

  private constructor(targets: Target[]) {
    this.#targets = targets
  }

  static async start(app: App, cells: Cell[], urls: Urls): Promise<Servers> {
    const libraries = new Set(cells.flatMap(({ group }) => GROUPS[group].libraries))
    const start = (library: Library) =>
      Target.start({ ...app, ...urls, library, dir: scratchDir() })
    return new Servers(await Promise.all([...libraries].map(start)))
  }

  get ours(): Target {
    return this.#targets.find(({ library }) => library === 'ours') as Target
  }

  /** The machine drifts, so the servers take turns in short rounds, in an order that reverses. */
  async measure(cell: Cell, rounds: number): Promise<Result> {
    const libraries: Library[] = GROUPS[cell.group].libraries
    const targets = this.#targets.filter(({ library }) => libraries.includes(library))
    const together = (step: (target: Target) => Promise<unknown>) => Promise.all(targets.map(step))

    await together((target) => target.prepare(cell))
    for (const duration of this.#warmRoutes.has(cell.route) ? WARM_UPS : COLD_WARM_UPS) {
      await together((target) => target.measure(duration))
    }
    this.#warmRoutes.add(cell.route)

    const samples: Result['samples'] = { none: [], floor: [], ours: [], peer: [] }
    for (let round = 0; round < rounds; round++) {
      for (const target of targets.reverse())
        samples[target.library].push(await target.measure(ROUND))
    }
    await together((target) => target.check())
    return { cell, samples }
  }

  async stop(): Promise<void> {
    await Promise.all(this.#targets.map((target) => target.stop()))
  }
}
