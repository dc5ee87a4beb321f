import type { App, Library } from '../servers/setup.ts'

/** Far more than a process's caches hold. */
export const MANY = 40_000
export const FEW = 1000

interface Plan {
  readonly libraries: Library[]
  /** The sessions that are visited in turn. */
  readonly sessions: number
  readonly rounds: number
}

/** The rounds are what fits a whole run into 20 minutes. */
export const GROUPS = {
  headline: { libraries: ['none', 'floor', 'ours', 'peer'], sessions: MANY, rounds: 11 },
  small: { libraries: ['none', 'floor', 'ours', 'peer'], sessions: FEW, rounds: 7 },
  anonymous: { libraries: ['none', 'ours', 'peer'], sessions: 0, rounds: 15 },
  other: { libraries: ['none', 'ours', 'peer'], sessions: MANY, rounds: 7 },
} satisfies Record<string, Plan>

export type Group = keyof typeof GROUPS
export type Route = 'read' | 'write' | 'login' | 'anonymous'

/** One comparison of our library with a peer. Cells with the same `app` share their servers. */
export interface Cell {
  readonly app: App
  readonly group: Group
  readonly route: Route
}

function cellsOf(app: App, inMean: boolean): Cell[] {
  const cells = (group: Group, ...routes: Route[]) => routes.map((route) => ({ app, group, route }))
  const hasLogin = inMean && app.framework === 'Express' && app.backend !== 'cookie'
  return [
    ...cells(inMean ? 'headline' : 'other', 'read', 'write'),
    ...(inMean ? cells('small', 'read', 'write') : []),
    ...(app.backend === 'memory' ? cells('anonymous', 'anonymous') : []),
    // Last, since it uses up the sessions.
    ...(hasLogin ? cells('other', 'login') : []),
  ]
}

const IN_MEAN: App[] = (['Express', 'Koa', 'Fastify'] as const).flatMap((framework) =>
  (['memory', 'Redis', 'cookie'] as const).map((backend) => ({ framework, backend })),
)

const OUTSIDE_MEAN: App[] = [
  { framework: 'Express', backend: 'Redis', strict: true },
  { framework: 'Hono', backend: 'memory' },
  { framework: 'Hono', backend: 'cookie' },
  { framework: 'Express', backend: 'Postgres' },
  { framework: 'Express', backend: 'SQLite' },
  { framework: 'Express', backend: 'file' },
]

export const CELLS: Cell[] = [
  ...IN_MEAN.flatMap((app) => cellsOf(app, true)),
  ...OUTSIDE_MEAN.flatMap((app) => cellsOf(app, false)),
]

/**
 * Some servers get a tenth of the sessions, which saves time and can only favour them: the app that
 * has none, and outside the mean the peers, some of which would take a minute to make them all.
 */
export function sessionsFor({ group, route }: Cell, library: Library): number {
  const { sessions } = GROUPS[group]
  // Each login uses up a session.
  const fewer = library === 'none' || (library === 'peer' && group === 'other' && route !== 'login')
  return fewer ? Math.min(sessions, MANY / 10) : sessions
}

export function nameOf({ app, route }: Cell): string {
  const options = app.strict ? ' with `user` and `encrypt`' : ''
  return `${app.framework}, ${app.backend}${options}, ${route}`
}

/** What the words on the command line are matched against. */
export function labelOf(cell: Cell): string {
  return `${nameOf(cell)} (${cell.group})`
}
