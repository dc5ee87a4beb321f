import { join } from 'node:path'
import { dataFor } from '@sess/express'
import * as iron9 from 'iron-session'
import * as iron8 from 'iron-session8'
import Keygrip from 'keygrip'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Reader } from '../docs/reader.ts'
import { Browser, secret, serve } from '../support/http.ts'
import { dataOf, serveNewApp } from './new-app.ts'
import * as old from './old-apps.ts'

const RECIPE = 'old-sessions.mjs'
const ADA = { userId: 'ada', note: 'é ~?> 100%' }
const DAY = 86_400_000

const withSecureSession = (reader) => reader.install('@fastify/secure-session').install('fastify')

const NEWER_SECRET = Buffer.alloc(32, 'newer').toString('base64')
const HEX = {
  encode: (data) => Buffer.from(JSON.stringify(data)).toString('hex'),
  decode: (text) => JSON.parse(Buffer.from(text, 'hex')),
}

/** `adapt` does what the page leaves to the reader, or says in words. */
const RECIPES = {
  'koa-session': { app: () => old.onKoaSession(), signedInOnly: true },
  'koa-session, until the browser closes': {
    app: () => old.onKoaSession({ maxAge: 'session' }),
    signedInOnly: true,
    endless: true,
  },
  'koa-session, named as before version 6': {
    app: () => old.onKoaSession({ key: 'koa:sess' }),
    adapt: (reader) =>
      reader.write(RECIPE, reader.files.get(RECIPE).replaceAll('koa.sess', 'koa:sess')),
    signedInOnly: true,
  },
  'koa-session, with its own encoding': {
    app: () => old.onKoaSession(HEX),
    adapt: (reader) =>
      reader.replace(RECIPE, "JSON.parse(Buffer.from(value, 'base64'))", `(${HEX.decode})(value)`),
    signedInOnly: true,
  },
  'koa-session with a store': { app: (store) => old.onKoaSession({ store }), stored: true },
  'cookie-session': { app: () => old.onCookieSession(), signedInOnly: true, endless: true },
  'cookie-session, with its own Keygrip': {
    app: () => old.onCookieSession({ keys: new Keygrip([old.OLD_SECRET], 'sha256', 'base64') }),
    adapt: (reader) => reader.replace(RECIPE, 'OLD_SECRET]', "OLD_SECRET], 'sha256', 'base64'"),
    signedInOnly: true,
    endless: true,
  },
  '@fastify/session': { app: old.onFastifySession, stored: true },
  '@fastify/session, with a cookiePrefix': {
    app: (store) => old.onFastifySession(store, { cookiePrefix: 's:' }),
    adapt: (reader) => reader.replace(RECIPE, "PREFIX = ''", "PREFIX = 's:'"),
    stored: true,
  },
  '@fastify/secure-session': {
    app: () => old.onSecureSession(),
    adapt: withSecureSession,
    loose: true,
  },
  '@fastify/secure-session, signed': {
    app: () => old.onSecureSession({ cookie: { signed: true } }),
    adapt: (reader) =>
      withSecureSession(reader).replace(
        RECIPE,
        'read({ session }) {',
        'read({ session }) { session = old.unsignCookie(session).value',
      ),
    loose: true,
  },
  '@fastify/secure-session, with a list of keys': {
    app: () => old.onSecureSession(),
    adapt: (reader) =>
      withSecureSession(reader).replace(
        RECIPE,
        'process.env.OLD_SECRET',
        JSON.stringify([NEWER_SECRET, old.OLD_SECRET]),
      ),
    loose: true,
  },
  'iron-session, with numbered passwords': {
    app: () => old.onIronSession(iron9, { 1: old.OLD_SECRET, 2: NEWER_SECRET }),
    adapt: (reader) =>
      reader
        .install('iron-session')
        .replace(
          RECIPE,
          'process.env.OLD_SECRET',
          `{ 1: process.env.OLD_SECRET, 2: '${NEWER_SECRET}' }`,
        ),
    loose: true,
  },
  'iron-session, version 8': {
    app: () => old.onIronSession(iron8),
    adapt: (reader) => reader.install('iron-session', 'iron-session8'),
    loose: true,
  },
  'iron-session, version 9': {
    app: () => old.onIronSession(iron9),
    adapt: (reader) => reader.install('iron-session'),
    loose: true,
  },
}

/** Other ways to write `value`, which a lenient parser may read as the same. */
function respellings(value: string) {
  const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
  const withSpareBit = (last) => BASE64[BASE64.indexOf(last) + 1] ?? last
  const others = [
    ...['=', ' ', '\n', ';x', '~2', '~3', '.x'].map((suffix) => value + suffix),
    value.replace(/~2$/, ''),
    value.replace(/~2$/, '=~2'),
    value.replace(/.(?==|~2$|$)/, withSpareBit),
    value.replace(/\.[^.]*$/, ''),
    value.replaceAll('=', ''),
    value.replaceAll('+', '-').replaceAll('/', '_'),
    value.replace(/[^*]*$/, (last) => last.replaceAll('-', '+').replaceAll('_', '/')),
    `${value[0]} ${value.slice(1)}`,
    value.replace(/^s:/, 'x:'),
  ]
  return others.filter((other) => other !== value)
}

describe.each(Object.entries(RECIPES))('the recipe for %s', (title, recipe) => {
  /** Follows the page, and gives a browser that has stored `data` on the old app. */
  async function switchOver(data = ADA) {
    const reader = new Reader('docs/importing.md').follow('Steps', title.split(',')[0])
    recipe.adapt?.(reader)
    reader.replace('sessions.mjs', 'sessions.db', join(reader.dir, 'sessions.db'))
    reader.write('old-store.mjs', 'export const { oldStore } = globalThis')
    const store = old.oldStore()
    vi.stubGlobal('oldStore', store)
    vi.stubEnv('OLD_SECRET', old.OLD_SECRET).stubEnv('SESSION_SECRET', secret)
    const { sessions } = await import(join(reader.dir, 'sessions.mjs'))
    onTestFinished(() => sessions.close())

    const before = new Browser(await serve(await recipe.app(store)))
    await before.get(`/?${new URLSearchParams(data)}`)
    const origin = await serveNewApp(sessions)
    return { before, origin, browser: before.copy(origin), sessions, store }
  }

  test('brings a user over with their data, and clears the old cookies', async () => {
    const { browser, sessions } = await switchOver()
    expect(await dataOf(browser)).toEqual(ADA)
    expect([...browser.jar.keys()]).toEqual(['sid'])
    expect(await dataOf(browser)).toEqual(ADA)
    expect(await sessions.listByUser('ada')).toHaveLength(1)
  })

  test('can be tried with dataFor', async () => {
    const { before, sessions } = await switchOver()
    expect(await dataFor(sessions, before.cookie)).toEqual(ADA)
  })

  test('lets no copy of the old cookies undo a logout, however it is spelled', async () => {
    const { before, origin, browser } = await switchOver()
    expect(await dataOf(browser)).toEqual(ADA)
    await browser.get('/logout')
    expect(await dataOf(before.copy(origin))).toEqual({})

    let acceptedByOldApp = 0
    for (const [name, value] of before.jar) {
      for (const spelling of respellings(decodeURIComponent(value))) {
        const copy = before.copy()
        copy.jar.set(name, encodeURIComponent(spelling))
        expect(await dataOf(copy.copy(origin)), spelling).toEqual({})
        if ((await copy.get('/')).text.includes('"ada"')) acceptedByOldApp++
      }
    }
    if (recipe.loose) expect(acceptedByOldApp).toBeGreaterThan(0)
  })

  test('refuses a cookie that is altered or missing', async () => {
    const { browser } = await switchOver()
    for (const [name, value] of browser.jar) {
      const [altered, missing] = [browser.copy(), browser.copy()]
      altered.jar.set(
        name,
        `${value.slice(0, 12)}${value[12] === 'a' ? 'b' : 'a'}${value.slice(13)}`,
      )
      missing.jar.delete(name)
      expect([await dataOf(altered), await dataOf(missing)]).toEqual([{}, {}])
    }
  })

  test(recipe.endless ? 'finds no deadline' : 'refuses an expired session', async () => {
    const { browser } = await switchOver()
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * DAY })
    onTestFinished(() => void vi.useRealTimers())
    expect(await dataOf(browser)).toEqual(recipe.endless ? ADA : {})
  })

  test(`${recipe.signedInOnly ? 'leaves' : 'brings'} a visitor's session`, async () => {
    const { browser } = await switchOver({ cart: 'tea' })
    expect(await dataOf(browser)).toEqual(recipe.signedInOnly ? {} : { cart: 'tea' })
  })

  if (!recipe.stored) return

  test('answers 503 while the old store is down, and loses nothing', async () => {
    const { browser, store } = await switchOver()
    store.failure = new Error('down')
    expect((await browser.get('/')).status).toBe(503)
    store.failure = undefined
    expect(await dataOf(browser)).toEqual(ADA)
  })

  test('finds no session once the old store has none', async () => {
    const { browser, store } = await switchOver()
    store.records.clear()
    expect(await dataOf(browser)).toEqual({})
  })
})
