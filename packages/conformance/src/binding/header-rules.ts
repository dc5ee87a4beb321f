import { expectEqual, type Rules } from '../rules.ts'
import type { Browser } from './browser.ts'
import type { Action, Reply } from './site.ts'
import type { Stage } from './stage.ts'

const OPTIONS = { header: 'X-Session' }

const send = <T>(browser: Browser, value: string, action: Action<T>) =>
  browser.visit(action, { 'x-session': value })
const read: Action = ({ session }) => ({ ...session })
const signIn: Action = ({ session }) => session.set('user', 'ann')
const headerOf = (reply: Reply) => reply.headers['x-session'] as string

export const headerRules: Rules<Stage> = {
  async 'in a header: a session starts, is read, and ends with none'(stage) {
    const client = await stage.open(OPTIONS)
    const first = await send(client, 'none', signIn)
    const value = headerOf(first)
    expectEqual(typeof value, 'string', 'The type of the X-Session response header')
    expectEqual(first.cookies, [], 'Set-Cookie for a client that sent the header')
    expectEqual(first.headers['cache-control'], 'no-store', 'Cache-Control beside a new value')

    const second = await send(client, value, read)
    expectEqual(second.value, { user: 'ann' }, 'The session for that value')
    expectEqual(headerOf(second), undefined, 'X-Session for a request that changed nothing')

    const last = await send(client, value, ({ session }) => session.destroy())
    expectEqual([headerOf(last), last.cookies], ['none', []], 'X-Session and Set-Cookie at logout')
  },

  async 'in a header: a request that has it neither reads nor gets a cookie'(stage) {
    const browser = await stage.openWith({ user: 'ann' }, OPTIONS)
    for (const value of ['', 'none', 'forged', browser.jar.get('sid') as string]) {
      const what = `with a cookie and X-Session: ${value.slice(0, 8)}`
      expectEqual((await send(browser, value, read)).value, {}, `The session ${what}`)
      const written = await send(browser, value, ({ session }) => session.set('n', 1))
      expectEqual(written.cookies, [], `Set-Cookie ${what}`)
    }
    const reply = await browser.write({ n: 2 })
    expectEqual(headerOf(reply), undefined, 'X-Session for a request without it')
    await browser.expectData({ user: 'ann', n: 2 }, 'of the cookie')
  },

  async "in a header: the value is no cookie, and the app's own cookies are kept"(stage) {
    const client = await stage.open(OPTIONS)
    const reply = await send(client, 'none', (request, answer) => {
      answer.headers['set-cookie'] = 'theme=dark'
      return signIn(request, answer)
    })
    expectEqual(reply.cookies, ['theme=dark'], 'Set-Cookie')
    await client.expectData({}, 'for the value as a cookie', { cookie: `sid=${headerOf(reply)}` })
  },
}

/** These need a store or revocations. */
export const finalHeaderRules: Rules<Stage> = {
  async 'in a header: the old value is worthless after a new ID or a logout'(stage) {
    const client = await stage.open(OPTIONS)
    const first = headerOf(await send(client, 'none', signIn))
    const rotate: Action = ({ session }) => session.regenerate({ keep: true })
    const second = headerOf(await send(client, first, rotate))
    expectEqual((await send(client, first, read)).value, {}, 'The session for the first value')
    expectEqual((await send(client, second, read)).value, { user: 'ann' }, 'The rotated session')
    await send(client, second, ({ session }) => session.destroy())
    expectEqual((await send(client, second, read)).value, {}, 'The session after its logout')
  },
}
