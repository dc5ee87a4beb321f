import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, vi } from 'vitest'
import type { Server } from '../processes/servers.ts'
import { Browser } from '../support/http.ts'

const VISITORS = 8
const ROUNDS = 6
/** Many times `storeTimeout`, so that only a hang gets there, however busy the machine is. */
const HANG = 20_000

/** When a request left and when its answer came, by `performance.now()`. */
export interface Span {
  from: number
  to: number
}

interface Outcome extends Span {
  status: number
  body: { code?: string; user?: string; count?: number; tokens?: string[] }
}

/** One session, and all that the apps said about it. */
interface Visit {
  browser: Browser
  login: Outcome
  increments: Map<string, Outcome>
  logout?: Outcome
  /** What the other app found straight after the logout. */
  afterLogout?: Outcome
}

/** Visitors who sign in, increment through both apps at once, and every other time log out. */
export function startTraffic(apps: Server[]) {
  const visits: Visit[] = []
  const outcomes: Outcome[] = []
  let serial = 0
  let running = true

  async function send(browser: Browser, path: string): Promise<Outcome> {
    const from = performance.now()
    let timer: NodeJS.Timeout
    const hang = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, HANG, new Error(`${path} hangs`))
    })
    const response = Promise.race([browser.get(path), hang]).finally(() => clearTimeout(timer))
    const { status, text } = await response
    const outcome = { from, to: performance.now(), status, body: text ? JSON.parse(text) : {} }
    outcomes.push(outcome)
    return outcome
  }

  async function visit() {
    const number = ++serial
    const [near, far] = number % 4 < 2 ? apps : apps.toReversed()
    const browser = new Browser(near.origin)
    const login = await send(browser, `/login?user=user${number}`)
    if (login.status !== 200) return sleep(50)
    const current: Visit = { browser, login, increments: new Map() }
    visits.push(current)

    const increment = async ({ origin }: Server) => {
      const token = `t${++serial}`
      current.increments.set(token, await send(browser.copy(origin), `/increment?token=${token}`))
    }
    for (let round = 0; round < ROUNDS && running; round++) await Promise.all(apps.map(increment))
    if (visits.indexOf(current) % 2 === 0) return
    const [logout] = await Promise.all([send(browser.copy(), '/logout'), increment(far)])
    current.logout = logout
    current.afterLogout = await send(browser.copy(far.origin), '/data')
  }

  const finished = Promise.all(
    Array.from({ length: VISITORS }, async () => {
      while (running) await visit()
    }),
  )
  finished.catch(() => {
    running = false
  })
  onTestFinished(() => {
    running = false
  })

  async function readBack(browser: Browser, { origin }: Server) {
    const read = async () => {
      const { status, body } = await send(browser.copy(origin), '/data')
      expect(status, JSON.stringify(body)).toBe(200)
      return body
    }
    return vi.waitFor(read, { timeout: 60_000 })
  }

  return {
    /** Waits until `count` requests in a row, all sent from now on, got no 503. */
    async served(count: number) {
      const now = performance.now()
      const streak = () => {
        const latest = outcomes.slice(-count)
        expect(latest.filter(({ from, status }) => from > now && status !== 503).length).toBe(count)
      }
      await Promise.race([vi.waitFor(streak, { timeout: 90_000 }), finished])
    },

    /** Waits until a request has got a 503. */
    async refused() {
      const start = outcomes.length
      const seen = () => expect(outcomes.slice(start).map(({ status }) => status)).toContain(503)
      await Promise.race([vi.waitFor(seen, { timeout: 90_000 }), finished])
    },

    /** Ends the traffic, and holds each session against what the apps acknowledged. */
    async audit(failovers: Span[] = []) {
      running = false
      await finished
      // A failover may lose a write that the old master took and the replica did not receive.
      const atRisk = ({ from, to }: Span) =>
        failovers.some((span) => from < span.to && to > span.from)
      const counts = {
        requests: outcomes.length,
        refused: outcomes.filter(({ status }) => status === 503).length,
        slowestMs: Math.round(
          outcomes.reduce((most, { from, to }) => Math.max(most, to - from), 0),
        ),
        increments: 0,
        incrementsLostInFailover: 0,
        logouts: 0,
        logoutsLostInFailover: 0,
      }
      const failed = outcomes.filter(({ status }) => status !== 200 && status !== 503)
      expect(failed.filter(({ body }) => body.code !== 'SESS_ENDED')).toEqual([])

      for (const [index, { browser, login, increments, logout, afterLogout }] of visits.entries()) {
        const { user, count = 0, tokens = [] } = await readBack(browser, apps[index % 2])
        expect(tokens, 'a write was applied twice').toEqual([...new Set(tokens)])
        expect(count).toBe(tokens.length)
        if (logout?.status === 200) {
          counts.logouts++
          if (user === undefined && afterLogout.body.user === undefined) continue
          expect(atRisk(logout), 'a logout was undone').toBe(true)
          counts.logoutsLostInFailover++
        }
        // A logout that got a 503 may have been applied.
        if (logout) continue
        if (user === undefined) expect(atRisk(login), 'a session vanished').toBe(true)
        for (const [token, increment] of increments) {
          if (increment.status !== 200) continue
          counts.increments++
          if (tokens.includes(token)) continue
          expect(user === undefined || atRisk(increment), 'an increment was lost').toBe(true)
          counts.incrementsLostInFailover++
        }
      }
      expect(Math.min(counts.increments, counts.logouts)).toBeGreaterThan(0)
      return counts
    },

    /** How many of the sessions are still signed in. */
    async signedIn() {
      let count = 0
      for (const { browser } of visits) if ((await readBack(browser, apps[0])).user) count++
      return count
    },
  }
}
