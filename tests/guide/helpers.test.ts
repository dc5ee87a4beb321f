import { cookieFor, createSessions, dataFor, session } from '@sess/express'
import { memoryStore } from '@sess/store-memory'
import express from 'express'
import request from 'supertest'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { describeMatrix } from '../bindings/matrix.ts'
import { secret } from '../support/http.ts'
import { remoteStore } from '../support/stores.ts'

const DATA = { userId: 7, at: new Date(0), tags: new Set(['é']) }

const appWith = (sessions) =>
  express()
    .use(session(sessions))
    .get('/', (req, res) => {
      req.session.seen = req.session.userId
      res.json(req.session.seen)
    })
    .get('/logout', (req, res) => req.session.destroy(() => res.end()))

describeMatrix(helpersOn, { Express: appWith })

function helpersOn({ serve, store, revocations }) {
  function open(context) {
    const backend = { store: store?.(), revocations: revocations?.() }
    const sessions = createSessions({ secret, user: (data) => data.userId, ...backend })
    context.onTestFinished(() => sessions.close())
    return { sessions, app: serve(sessions) }
  }

  test.for(['http', 'https'])(
    'cookieFor signs in over %s, and dataFor shows what was stored',
    async (protocol, context) => {
      const { sessions, app } = open(context)
      const cookie = await cookieFor(sessions, DATA, { secure: protocol === 'https' })
      expect(await dataFor(sessions, cookie)).toEqual(DATA)

      const { headers } = await request(app)
        .get('/')
        .set({ cookie, 'x-forwarded-proto': protocol })
        .expect('7')
      const latest = store ? cookie : headers['set-cookie']
      expect(await dataFor(sessions, latest)).toEqual({ ...DATA, seen: 7 })
    },
  )

  test('dataFor sees a logout', async (context) => {
    const { sessions, app } = open(context)
    const cookie = await cookieFor(sessions, DATA)
    const { headers } = await request(app).get('/logout').set({ cookie })
    expect(await dataFor(sessions, headers['set-cookie'])).toBeUndefined()
    expect(await dataFor(sessions, cookie)).toEqual(store || revocations ? undefined : DATA)
  })

  test('an empty session is one, and a missing or damaged cookie is none', async (context) => {
    const { sessions } = open(context)
    const cookie = await cookieFor(sessions, {})
    expect(await dataFor(sessions, `theme=dark; ${cookie}`)).toEqual({})
    for (const none of [undefined, null, '', [], 'theme=dark', cookie.slice(0, -5)]) {
      expect(await dataFor(sessions, none)).toBeUndefined()
    }
  })

  if (!store && !revocations) return
  test("revokeUser reaches cookieFor's session", async (context) => {
    const { sessions } = open(context)
    const cookie = await cookieFor(sessions, DATA)
    await sessions.revokeUser(7)
    expect(await dataFor(sessions, cookie)).toBeUndefined()
    expect(await dataFor(sessions, await cookieFor(sessions, DATA))).toEqual(DATA)
  })
}

describe('the helpers', () => {
  test.for([
    { cookie: { name: 'app', path: '/app', domain: 'example.com' } },
    { cookie: { secure: true } },
    { cookie: { secure: false } },
    { cookie: { sameSite: 'none', partitioned: true } },
    { header: 'X-Session' },
    { encrypt: 'required' },
  ])('work with %j', async (options) => {
    const sessions = createSessions({ secret, store: memoryStore(), ...options })
    const cookie = await cookieFor(sessions, DATA)
    await request(appWith(sessions)).get('/').set({ cookie }).expect('7')
    expect(await dataFor(sessions, cookie)).toEqual({ ...DATA, seen: 7 })
  })

  test('take a Secure cookie that the test passes on by itself', async () => {
    const sessions = createSessions({ secret, cookie: { secure: true } })
    const app = appWith(sessions).get('/login', (req, res) =>
      res.json(Object.assign(req.session, DATA)),
    )
    const agent = request.agent(app)
    const { headers } = await agent.get('/login')
    await agent.get('/').expect('')
    await request(app).get('/').set('Cookie', headers['set-cookie']).expect('7')
  })

  test('work with an option skip that reads the request', async () => {
    const sessions = createSessions({ secret, skip: (req) => req.path.startsWith('/static') })
    expect(await dataFor(sessions, await cookieFor(sessions, DATA))).toEqual(DATA)
  })

  test('work with a cookie in several chunks', async () => {
    const sessions = createSessions({ secret, cookie: { chunks: 2 } })
    const data = { userId: 7, text: 'x'.repeat(4000) }
    const cookie = await cookieFor(sessions, data)
    const { headers } = await request(appWith(sessions)).get('/').set({ cookie }).expect('7')
    expect(await dataFor(sessions, headers['set-cookie'])).toEqual({ ...data, seen: 7 })
  })

  test('keep data under the name of a member', async () => {
    const sessions = createSessions({ secret })
    expect(await dataFor(sessions, await cookieFor(sessions, { id: 1 }))).toEqual({ id: 1 })
  })

  test('dataFor does not renew the session', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => void vi.useRealTimers())
    const sessions = createSessions({ secret, store: remoteStore(), idleTimeout: '1h' })
    const cookie = await cookieFor(sessions, DATA)
    for (const expected of [DATA, undefined]) {
      vi.setSystemTime(Date.now() + 40 * 60_000)
      expect(await dataFor(sessions, cookie)).toEqual(expected)
    }
  })

  test('reject when the store is down', async () => {
    const store = remoteStore()
    const sessions = createSessions({ secret, store })
    const cookie = await cookieFor(sessions, DATA)
    store.before = () => Promise.reject(new Error('down'))
    await expect(cookieFor(sessions, DATA)).rejects.toMatchObject({ status: 503 })
    await expect(dataFor(sessions, cookie)).rejects.toMatchObject({ status: 503 })
  })

  test('name a wrong argument', async () => {
    await expect(cookieFor({ secret }, DATA)).rejects.toThrow('createSessions')
    await expect(dataFor(session({ secret }), '')).rejects.toThrow('createSessions')
    await expect(cookieFor(createSessions({ secret }), 'ada')).rejects.toThrow('as an object')
  })
})
