import { execFileSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import type { SessionManager } from '@sess/node'
import type { Backend } from '../places.ts'
import { printTable, quantile } from '../statistics.ts'
import { type Backlog, backlogIn } from './backlog.ts'
import { fill, managerOn, mustBeSignedIn, visit } from './visits.ts'

/** `SESSIONS=50000` gives a quick trial. */
const COUNT = Number(process.env.SESSIONS ?? 1_000_000)
const LIVE_SESSIONS = 100
const REQUESTS_PER_SECOND = 500
const GIVE_UP_AFTER = 900

/** Lets a million listed sessions expire at once, and serves requests until they have been pruned. */
export async function pruning(backend: Backend): Promise<void> {
  const backlog = await backlogIn(backend, COUNT)
  // Expired sessions have long been on the disk, where they cost more to remove than in the cache.
  if (process.platform !== 'win32') execFileSync('sync')
  globalThis.gc?.()

  const manager = managerOn(await backlog.open())
  const cookies = await fill(manager, LIVE_SESSIONS, LIVE_SESSIONS)
  const delay = monitorEventLoopDelay({ resolution: 1 })
  const traffic = new AbortController()
  const cpuBefore = process.cpuUsage()
  delay.enable()
  const [seconds, latencies] = await Promise.all([
    watch(backlog).finally(() => traffic.abort()),
    serve(manager, cookies, traffic.signal),
  ])
  delay.disable()
  const { user, system } = process.cpuUsage(cpuBefore)

  const figures = {
    'Sessions gone after s': seconds.sessions,
    'Index too after s': seconds.index,
    'CPU s': ((user + system) / 1e6).toFixed(1),
    Requests: latencies.length,
    'Median request ms': quantile(latencies, 0.5).toFixed(1),
    'p99 ms': quantile(latencies, 0.99).toFixed(1),
    'Longest stall ms': (delay.max / 1e6).toFixed(1),
  }
  printTable(['Store', ...Object.keys(figures)], [[backend, ...Object.values(figures)]])
}

async function watch(backlog: Backlog): Promise<Record<'sessions' | 'index', string>> {
  const start = performance.now()
  const elapsed = () => (performance.now() - start) / 1000
  const secondsUntil = async (gone: () => boolean | Promise<boolean>) => {
    while (!(await gone())) {
      if (elapsed() > GIVE_UP_AFTER) return `over ${GIVE_UP_AFTER}`
      await sleep(500)
    }
    return elapsed().toFixed(1)
  }
  const sessions = await secondsUntil(() => backlog.sessionsGone(LIVE_SESSIONS))
  const index = await secondsUntil(() => backlog.indexGone(LIVE_SESSIONS))
  return { sessions, index }
}

/** Every tenth request writes. Each is timed from when it was due, so that stalls count in full. */
async function serve(
  manager: SessionManager,
  cookies: string[],
  stop: AbortSignal,
): Promise<number[]> {
  const latencies: number[] = []
  const start = performance.now()
  for (let i = 0; !stop.aborted; i++) {
    const due = start + (i * 1000) / REQUESTS_PER_SECOND
    const early = due - performance.now()
    if (early > 0) await sleep(early)
    await visit(manager, cookies[randomInt(cookies.length)] ?? '', (session) => {
      mustBeSignedIn(session)
      if (i % 10 === 0) session.views = i
    })
    latencies.push(Math.max(0, performance.now() - due))
  }
  return latencies
}
