import { expectEqual, type Rules } from '../rules.ts'
import { Browser } from './browser.ts'
import { SHAPES } from './commit-rules.ts'
import type { Reply } from './site.ts'
import type { Stage } from './stage.ts'

/** Each header by which an app lets a shared cache keep a page, and what forbids that. */
const LIFETIMES = [
  ['Cache-Control', 'public, max-age=60', 'no-store'],
  ['CDN-Cache-Control', 'max-age=60', 'no-store'],
  ['Cloudflare-CDN-Cache-Control', 'max-age=60', 'no-store'],
  ['Surrogate-Control', 'max-age=60', 'no-store'],
  ['X-Accel-Expires', '60', '0'],
] as const

const SHAREABLE = Object.fromEntries(LIFETIMES.map(([name, lifetime]) => [name, lifetime]))

const lifetimesOf = ({ headers }: Reply) => LIFETIMES.map(([name]) => headers[name.toLowerCase()])

export const cacheRules: Rules<Stage> = {
  async 'caches: none may keep a response with the cookie, whichever header it obeys'(stage) {
    const { site } = await stage.open()
    for (const [shape, prepare] of Object.entries(SHAPES)) {
      const reply = await new Browser(site).attempt(({ session }, answer) => {
        session.set('user', 'ann')
        answer.headers = { ...SHAREABLE }
        prepare(answer)
      })
      const forbidden = LIFETIMES.map(([, , forbids]) => forbids)
      expectEqual(lifetimesOf(reply), forbidden, `The cache headers of ${shape}`)
    }
  },

  async "caches: a shareable page for a session varies on Cookie, beside the app's own"(stage) {
    const browser = await stage.openWith({ user: 'ann' })
    for (const [name, lifetime] of LIFETIMES) {
      const { headers } = await browser.visit(({ session }, answer) => {
        answer.headers = { [name]: lifetime, Vary: 'Accept-Language' }
        return session.get('user')
      })
      const seen = [headers[name.toLowerCase()], headers.vary]
      expectEqual(seen, [lifetime, 'Accept-Language, Cookie'], `${name} and Vary`)
    }
  },

  async "caches: a visitor's response is left alone"(stage) {
    const reply = await (await stage.open()).visit(({ session }, answer) => {
      answer.headers = { ...SHAREABLE }
      return session.get('user')
    })
    expectEqual(lifetimesOf(reply), Object.values(SHAREABLE), 'The cache headers')
    expectEqual(reply.headers.vary, undefined, 'Vary')
  },
}
