import { describe, expect, test } from 'vitest'
import { dump } from '../../../../../tests/support/stores.ts'
import { app, REVOCABLE, stopClock } from '../../../test/app.ts'
import { destroy, nothing, rotate, user } from '../../../test/handlers.ts'
import { importedSessions, SessionError } from '../../index.ts'

const ADA = { user: 'ada' }
const OLD = 'old=ada'
const from = (options) => ({
  user,
  upgradeFrom: importedSessions({
    cookies: ['old'],
    read: ({ old }) => ({ user: old }),
    ...options,
  }),
})

describe.each(REVOCABLE)('%s', (_, app) => {
  test('an imported session gets our cookie, and the old one is cleared', async () => {
    const { open, read } = app(from())
    const request = await open(OLD)
    const cookie = await request.finish()
    expect([request.session.user, await read(cookie)]).toEqual(['ada', ADA])
    expect(request.lines).toEqual([
      expect.stringMatching(/^sid=./),
      expect.stringMatching(/^old=;/),
    ])
  })

  test('parallel requests agree on one session, and other cookies get their own', async () => {
    const { open } = app(from())
    const requests = await Promise.all([OLD, OLD, 'old="%61da"', 'old=bob'].map((old) => open(old)))
    const [id, ...others] = requests.map(({ session }) => session.id)
    expect(others.map((other) => other === id)).toEqual([true, true, false])
  })

  test.each([
    ['a logout', ({ visit }, cookie) => visit(cookie, destroy)],
    ['a rotation', ({ visit }, cookie) => visit(cookie, rotate)],
    ['revokeUser', ({ manager }) => manager.revokeUser('ada')],
    ['revokeAll', ({ manager }) => manager.revokeAll()],
  ])('after %s, a copy of the old cookie stays worthless', async (_, end) => {
    const wait = stopClock()
    const server = app(from())
    await end(server, await server.visit(OLD, nothing))
    expect(await server.read(OLD)).toEqual({})
    wait(399 * 86_400_000)
    expect(await server.read(OLD)).toEqual({})
  })

  test('an imported session has an absolute deadline', async () => {
    const wait = stopClock()
    const { visit, read } = app({ ...from(), absoluteTimeout: '1h' })
    const cookie = await visit(OLD, nothing)
    wait(1_800_000)
    const used = await visit(cookie, nothing)
    wait(1_800_000)
    expect(await read(used)).toEqual({})
  })

  test('a session over maxSize is not imported', async () => {
    const { open } = app({ ...from(), maxSize: 300 })
    await expect(open(`old=${'€'.repeat(100)}`)).rejects.toMatchObject({ code: 'SESS_TOO_LARGE' })
  })
})

test('parallel imports leave one copy, with its marker, and report it once', async () => {
  const { open, store, events, handleOf } = app(from())
  await Promise.all([open(OLD), open(OLD)])
  expect((await dump(store)).size).toBe(2)
  expect(events).toEqual([{ type: 'created', handle: await handleOf(OLD) }])
})

test('read gets the decoded values of the listed cookies, and only when they matter', async () => {
  const seen = []
  const read = (values) => void seen.push(values)
  const { open, write } = app({ ...from({ cookies: ['a', 'b', 'c'], read }), header: 'X-Session' })
  await open('a=%C3%A9; b=%zz; c=; d=1')
  await open('d=1')
  await open(`a=1; ${await write('', { n: 1 })}`)
  const byHeader = await open('a=1', { 'x-session': 'none' })
  await byHeader.session.save()
  await byHeader.finish()
  expect([seen, byHeader.lines]).toEqual([[{ a: 'é', b: '%zz' }], []])
})

test.each([[undefined], [null], [{}]])('when read gives %j there is no session', async (data) => {
  const { visit, store, events } = app(from({ read: () => data }))
  expect([await visit(OLD, nothing), store.calls, events]).toEqual([OLD, [], []])
})

test.each([['text'], [[1]]])('when read gives %j it is an error', async (data) => {
  await expect(app(from({ read: () => data })).open(OLD)).rejects.toMatchObject({
    code: 'SESS_INVALID_ARGUMENT',
    message: expect.stringContaining('must return an object of data'),
  })
})

test.each([
  ['an error of its own', Object.assign(new Error('bad signature'), { status: 503 })],
  ['one of ours that is no outage', new SessionError('SESS_UNREADABLE', 'damaged')],
])('when read throws %s, the cookie is a bad one', async (_, error) => {
  const options = from({ read: () => Promise.reject(error) })
  const { read, events } = app(options)
  expect([await read(OLD), events]).toEqual([{}, [{ type: 'bad-cookie', error }]])
  expect(await app({ ...options, onEvent: undefined }).read(OLD)).toEqual({})
})

test.each([
  [
    'SESS_STORE_FAILED',
    'down',
    () => Promise.reject(new SessionError('SESS_STORE_FAILED', 'down')),
  ],
  ['SESS_STORE_TIMEOUT', 'no answer within 5 ms', () => new Promise(() => {})],
])('an old store that is down is %s', async (code, message, read) => {
  const options = { ...from({ read }), storeTimeout: '5ms' }
  const error = { code, message: expect.stringContaining(message) }
  const { open, events } = app(options)
  await expect(open(OLD)).rejects.toMatchObject(error)
  expect(events).toMatchObject([{ type: 'store-error', operation: 'get', error }])
  await expect(app({ ...options, onEvent: undefined }).open(OLD)).rejects.toMatchObject(error)
})

test.each([
  ['old', {}, {}, 'Path=/'],
  ['old', { path: '/app', domain: 'example.com' }, {}, 'Path=/app; Domain=example.com'],
  ['old', {}, { 'x-forwarded-proto': 'https' }, 'Path=/; Secure'],
  ['__Host-old', {}, {}, 'Path=/; Secure'],
  ['x__Host-old', {}, {}, 'Path=/'],
])('%s under %j and %j is cleared with %s', async (name, scope, headers, attributes) => {
  const { open } = app(from({ cookies: [name], read: () => ADA, ...scope }))
  const request = await open(`${name}=1`, headers)
  await request.finish()
  expect(request.lines[1].replace(/; (Max-Age|Expires)=[^;]*/g, '')).toBe(`${name}=; ${attributes}`)
})

test('an old cookie with the name of ours is overwritten, not cleared', async () => {
  const { open, read } = app(from({ cookies: ['sid'], read: () => ADA }))
  const request = await open('sid=old')
  expect([await read(await request.finish()), request.lines.length]).toEqual([ADA, 1])
})

test('an old store that is slow but within storeTimeout is waited for', async () => {
  const slowly = () => new Promise((resolve) => setTimeout(resolve, 5, ADA))
  expect(await app({ ...from({ read: slowly }), storeTimeout: '1m' }).read(OLD)).toEqual(ADA)
})
