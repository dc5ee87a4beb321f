import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Answers } from '../servers/main.ts'
import type { Library, Setup } from '../servers/setup.ts'
import { type Cell, type Route, sessionsFor } from './cells.ts'
import { check, signIn, type Visitor } from './visitors.ts'
import { CONNECTIONS, type Load, wrk } from './wrk.ts'

const CHECKED_VISITORS = 5

/** One round against one server. */
export interface Sample extends Load {
  /** The server's CPU time per request, on all its threads, in microseconds. */
  readonly cpu: number
}

/** A server process, and the visitors who take turns on it. */
export class Target {
  readonly library: Library
  readonly #child: ChildProcess
  readonly #port: number
  readonly #cookieFile: string
  #signedIn: Visitor[] = []
  /** Those of the current cell, whose cookies are in the file. */
  #visitors: Visitor[] = []
  #route: Route = 'anonymous'
  /** How many visits the current visitors have made between them. */
  #turn = 0

  private constructor(child: ChildProcess, port: number, { library, dir }: Setup) {
    this.library = library
    this.#child = child
    this.#port = port
    this.#cookieFile = join(dir, 'cookies.txt')
  }

  static async start(setup: Setup): Promise<Target> {
    const child = fork(join(import.meta.dirname, '../servers/main.ts'), [JSON.stringify(setup)])
    child.on('exit', () => {
      throw new Error(`A server stopped: ${JSON.stringify(setup)}`)
    })
    const [port] = await once(child, 'message')
    return new Target(child, port, setup)
  }

  /** Readies the cell's visitors. Those who signed in for an earlier cell come again. */
  async prepare(cell: Cell): Promise<void> {
    this.#route = cell.route
    await this.#invite(sessionsFor(cell, this.library))
  }

  async measure(milliseconds: number): Promise<Sample> {
    // A login ends the session that it came with, so nobody can have a second turn.
    const usesUp = this.#route === 'login' && this.library !== 'none'
    if (usesUp && this.#turn > this.#visitors.length / 2) {
      this.#signedIn.splice(0, this.#turn)
      await this.#invite(this.#visitors.length)
    }
    const earlier = this.#visitors.slice(0, this.#turn % this.#visitors.length)
    const offset = earlier.reduce((bytes, { cookie }) => bytes + cookie.length + 1, 0)

    const before = await this.ask('usage')
    const load = await wrk(`${this.#origin}/${this.#route}`, milliseconds, this.#cookieFile, offset)
    const after = await this.ask('usage')
    // wrk spends one cookie on checking its script, and leaves a request open on each connection.
    this.#turn += load.answers + 1 + CONNECTIONS
    return { ...load, cpu: (after.cpu - before.cpu) / (after.requests - before.requests) }
  }

  /** Checks the answers that the next few visitors get. */
  async check(): Promise<void> {
    if (this.library === 'none') return
    for (let i = 0; i < CHECKED_VISITORS; i++) {
      await check(this.#origin, this.#route, this.#visitors[this.#turn++ % this.#visitors.length])
    }
  }

  async ask<Q extends keyof Answers>(question: Q): Promise<Awaited<ReturnType<Answers[Q]>>> {
    this.#child.send(question)
    return (await once(this.#child, 'message'))[0]
  }

  async stop(): Promise<void> {
    this.#child.removeAllListeners('exit').disconnect()
    await once(this.#child, 'exit')
  }

  get #origin(): string {
    return `http://127.0.0.1:${this.#port}`
  }

  async #invite(count: number): Promise<void> {
    this.#signedIn = this.#signedIn.concat(await signIn(this.#port, count - this.#signedIn.length))
    this.#visitors = this.#signedIn.slice(0, count)
    this.#turn = 0
    writeFileSync(this.#cookieFile, this.#visitors.map(({ cookie }) => `${cookie}\n`).join(''))
  }
}
