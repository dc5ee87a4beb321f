import type { Data } from '@sess/core'
import { expectEqual } from '../rules.ts'
import { Barrier } from './barrier.ts'
import type { Action, Headers, LeavingAction, Reply, Site } from './site.ts'

/** A client that keeps cookies by name. It never expires one: that is for the server to enforce. */
export class Browser {
  readonly site: Site
  readonly jar: Map<string, string>

  constructor(site: Site, jar?: Iterable<[string, string]>) {
    this.site = site
    this.jar = new Map(jar)
  }

  /** Another browser with the cookies of this moment: a thief, or a request already on its way. */
  copy(site = this.site): Browser {
    return new Browser(site, this.jar)
  }

  /** A request that may end with any status. */
  async attempt<T>(action: Action<T>, headers?: Headers, method?: string): Promise<Reply<T>> {
    const reply = await this.site.send(action, { ...this.#cookieHeader(), ...headers }, method)
    for (const { name, value } of reply.cookies.map(parseSetCookie)) {
      if (value === '') this.jar.delete(name)
      else this.jar.set(name, value)
    }
    return reply
  }

  /** A request that has to succeed. */
  async visit<T>(action: Action<T>, headers?: Headers): Promise<Reply<T>> {
    const reply = await this.attempt(action, headers)
    const errors = this.site.errors.map((error) => ` (${error})`).join('')
    expectEqual(reply.status, 200, `The status of a request that should succeed${errors}`)
    return reply
  }

  read(headers?: Headers): Promise<Reply<Data>> {
    return this.visit(({ session }) => ({ ...session }), headers)
  }

  write(data: Data, headers?: Headers): Promise<Reply> {
    return this.visit(({ session }) => Object.assign(session, data), headers)
  }

  async expectData(expected: Data, when: string, headers?: Headers): Promise<void> {
    expectEqual((await this.read(headers)).value, expected, `The session ${when}`)
  }

  /** Starts a request that loads its session and waits. The result lets it go on with `action`. */
  async pause<T>(action: Action<T>): Promise<() => Promise<Reply<T>>> {
    const [arrival, release] = [new Barrier(), new Barrier()]
    const reply = this.visit(async (request, answer) => {
      arrival.open()
      await release.opened
      return action(request, answer)
    })
    await Promise.race([arrival.opened, reply])
    return () => {
      release.open()
      return reply
    }
  }

  /** A request that is given up before any of its response has come. */
  walkAway(action: LeavingAction): Promise<void> {
    return this.site.sendAndLeave(action, this.#cookieHeader())
  }

  #cookieHeader(): Headers {
    const cookie = [...this.jar].map((pair) => pair.join('=')).join('; ')
    return cookie ? { cookie } : {}
  }
}

/** Attribute names come in lower case, and one with no value is `true`. */
export function parseSetCookie(line: string) {
  const [pair, ...rest] = line.split(';').map((part) => {
    const [name = '', ...value] = part.trim().split('=')
    return { name, value: value.join('=') }
  })
  const attributes: Record<string, string | true> = Object.fromEntries(
    rest.map(({ name, value }) => [name.toLowerCase(), value || true]),
  )
  return { name: pair?.name ?? '', value: pair?.value ?? '', attributes }
}

export function cookieNames({ cookies }: Reply): string[] {
  return cookies.map((line) => parseSetCookie(line).name).sort()
}

export function onlyCookie({ cookies }: Reply): ReturnType<typeof parseSetCookie> {
  expectEqual(cookies.length, 1, 'The number of Set-Cookie headers')
  return parseSetCookie(cookies[0] as string)
}

/** The code of the error that `run` ends with, if it ends with one. */
export async function codeOf(run: () => unknown): Promise<unknown> {
  try {
    await run()
    return undefined
  } catch (error) {
    return Object(error).code
  }
}
