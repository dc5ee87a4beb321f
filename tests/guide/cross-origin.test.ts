import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { createSessions } from '@sess/express'
import { sqliteStore } from '@sess/store-sqlite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { useChromium } from '../support/chromium.ts'
import { secret, send } from '../support/http.ts'
import { lacks } from '../support/programs.ts'
import { ADA, followGuide, start } from './guide.ts'

const COOKIES = 'A front end on another origin'
const HEADER = 'Sessions in a header'

const blankPage = createServer((_request, response) => response.end('<!doctype html>'))
let frontEnd: string
const apis = {}

async function startApi(...headings) {
  const reader = await followGuide(...headings)
  const origin = await start(reader, 'node --env-file=.env api.mjs', { FRONT_END: frontEnd })
  return { reader, sameSite: origin.replace('127.0.0.1', 'localhost'), otherSite: origin }
}

beforeAll(async () => {
  await once(blankPage.listen(0, '127.0.0.1'), 'listening')
  frontEnd = `http://localhost:${blankPage.address().port}`
  ;[apis.cookies, apis.header] = await Promise.all([startApi(COOKIES), startApi(COOKIES, HEADER)])
})
afterAll(() => void blankPage.close())

describe.skipIf(lacks('chromium'))('in Chromium', () => {
  const open = useChromium()

  /** A page at `origin` that has loaded one of the guide's clients. */
  async function client(api, file, site, origin = frontEnd) {
    const page = await open(origin)
    const code = api.reader.files.get(file).replace('http://localhost:3000', api[site])
    await page.addScriptTag({ type: 'module', content: `${code}\nwindow.call = call` })
    await page.waitForFunction('window.call')
    const call = (...args) =>
      page.evaluate(async (args) => {
        const response = await window.call(...args)
        return response.status === 200 ? response.json() : response.status
      }, args)
    return { page, call }
  }

  test.for([
    ['cookies', 'cookie-client.mjs', 'sameSite'],
    ['header', 'cookie-client.mjs', 'sameSite'],
    ['header', 'header-client.mjs', 'otherSite'],
  ])('the API for %s logs %s in and out from the %s', async ([api, file, site]) => {
    const { page, call } = await client(apis[api], file, site)
    expect(await call('POST', '/login', { ...ADA, password: 'wrong' })).toBe(401)
    expect(await call('POST', '/login', ADA)).toBe(204)
    expect(await call('GET', '/me')).toEqual({ userId: 1 })
    expect(await page.context().cookies()).toHaveLength(file === 'header-client.mjs' ? 0 : 1)
    expect(await call('POST', '/logout')).toBe(204)
    expect(await call('GET', '/me')).toEqual({})
  })

  test('the default cookie does not cross between two sites', async () => {
    const { call } = await client(apis.cookies, 'cookie-client.mjs', 'otherSite')
    expect(await call('POST', '/login', ADA)).toBe(403)
  })

  test('a partitioned cookie crosses between two sites', async () => {
    const reader = await followGuide(COOKIES)
    reader.replace(
      'api.mjs',
      'session({',
      "session({ cookie: { sameSite: 'none', partitioned: true },",
    )
    // Chromium accepts a Secure cookie from a loopback address without HTTPS.
    const otherSite = await start(reader, 'node --env-file=.env api.mjs', { FRONT_END: frontEnd })
    const { call } = await client({ reader, otherSite }, 'cookie-client.mjs', 'otherSite')
    expect(await call('POST', '/login', ADA)).toBe(204)
    expect(await call('GET', '/me')).toEqual({ userId: 1 })
  })

  test('an origin that is not listed can read nothing', async () => {
    const stranger = frontEnd.replace('localhost', '127.0.0.1')
    const { call } = await client(apis.header, 'header-client.mjs', 'otherSite', stranger)
    await expect(call('GET', '/me')).rejects.toThrow('Failed to fetch')
  })
})

describe('a client that sends the header', () => {
  const call = (method, path, headers, body) =>
    send(
      apis.header.otherSite + path,
      { method, headers: { 'content-type': 'application/json', ...headers } },
      JSON.stringify(body),
    )
  const logIn = () => call('POST', '/login', { 'x-session': 'none' }, ADA)
  const me = async (headers) => JSON.parse((await call('GET', '/me', headers)).text)

  test('gets a value only when it changes, with no-store, and none at the logout', async () => {
    const { headers, cookies } = await logIn()
    expect([headers['cache-control'], cookies]).toEqual(['no-store', []])
    const mine = { 'x-session': headers['x-session'] }
    expect((await call('GET', '/me', mine)).headers).not.toHaveProperty('x-session')
    expect((await call('POST', '/logout', mine)).headers).toMatchObject({
      'x-session': 'none',
      'cache-control': 'no-store',
    })
    expect(await me(mine)).toEqual({})
  })

  test.for(['none', ''])(
    'with %j skips the CSRF check, and gets no help from a cookie',
    async (value) => {
      const form = await call('GET', '/csrf')
      const pair = ({ cookies }) => cookies[0].split(';')[0]
      const token = { cookie: pair(form), 'x-csrf-token': JSON.parse(form.text) }
      const cookie = pair(await call('POST', '/login', token, ADA))

      expect((await call('POST', '/logout', { cookie })).status).toBe(403)
      expect((await call('POST', '/logout', { cookie, 'x-session': value })).cookies).toEqual([])
      expect(await me({ cookie, 'x-session': value })).toEqual({})
      expect(await me({ cookie })).toEqual({ userId: 1 })
    },
  )

  test('is listed and revoked like any other', async () => {
    const store = sqliteStore({ path: join(apis.header.reader.dir, 'sessions.db') })
    const sessions = createSessions({ secret, store, user: (data) => data.userId })
    onTestFinished(() => sessions.close())
    const login = await call('POST', '/login', { 'x-session': 'none', 'user-agent': 'Phone' }, ADA)
    const mine = { 'x-session': login.headers['x-session'] }
    expect(await me(mine)).toEqual({ userId: 1 })

    const phone = (await sessions.listByUser(1)).find(({ userAgent }) => userAgent === 'Phone')
    expect(await sessions.revoke(phone.handle)).toBe(true)
    expect(await me(mine)).toEqual({})
  })
})
