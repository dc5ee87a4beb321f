import assert from 'node:assert/strict'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { ANONYMOUS } from '../servers/routes.ts'
import type { Route } from './cells.ts'

const NEIGHBOURS = '_ga=GA1.1.1234567890.1800000000; theme=dark'
const PIPELINE = 100

/** Someone who is signed in. */
export interface Visitor {
  readonly user: string
  /** The whole `Cookie` header. */
  readonly cookie: string
}

/** Signs in at least `count` visitors. An HTTP client would take longer than most servers do. */
export async function signIn(port: number, count: number): Promise<Visitor[]> {
  const request = 'GET /seed HTTP/1.1\r\nHost: 127.0.0.1\r\n'
  const requests = `${`${request}\r\n`.repeat(PIPELINE - 1)}${request}Connection: close\r\n\r\n`
  const visitors: Visitor[] = []
  while (visitors.length < count) {
    const socket = connect(port, '127.0.0.1')
    socket.write(requests)
    const responses = (await text(socket)).split('HTTP/1.1 ').slice(1)
    assert.equal(responses.length, PIPELINE, 'Some sign-ins got no answer.')
    visitors.push(...responses.map(visitorIn))
  }
  return visitors
}

function visitorIn(response: string): Visitor {
  const user = /^200 .*\n(u-\d+)/s.exec(response)?.[1]
  if (!user) throw new Error(`A sign-in failed: ${response}`)
  return { user, cookie: cookieHeader(response.match(/(?<=^set-cookie: ).*/gim) ?? []) }
}

function cookieHeader(setCookies: string[]): string {
  // As in a browser, the last value for a name counts.
  const pairs = new Map(setCookies.map((line) => [line.split('=', 1)[0], line.split(';', 1)[0]]))
  return [NEIGHBOURS, ...pairs.values()].join('; ')
}

/** Under load only the status is checked. This checks that a route does what it is measured for. */
export async function check(origin: string, route: Route, visitor?: Visitor): Promise<void> {
  let cookie = visitor?.cookie ?? ''
  async function get(path: string): Promise<string> {
    const response = await fetch(`${origin}/${path}`, { headers: cookie ? { cookie } : {} })
    const setCookies = response.headers.getSetCookie()
    if (setCookies.length > 0) cookie = cookieHeader(setCookies)
    assert.equal(response.status, 200, `/${path} failed, or did not find the session.`)
    return response.text()
  }

  if (route === 'anonymous') return assert.equal(await get(route), ANONYMOUS)
  assert.equal(await get('read'), visitor?.user, "A cookie opened somebody else's session.")
  if (route === 'write') {
    const views = Number(await get('views'))
    await get('write')
    assert.equal(Number(await get('views')), views + 1, 'A write was not kept.')
  }
  if (route === 'login') {
    const user = await get('login')
    assert.notEqual(cookie, visitor?.cookie, 'A login kept the old ID.')
    assert.equal(await get('read'), user, 'A login was not kept.')
  }
}
