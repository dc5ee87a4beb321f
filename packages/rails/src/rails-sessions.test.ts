import { csrfToken, flash, takeFlash, verifyCsrf } from '@sess/core'
import { memoryStore } from '@sess/store-memory'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { cookieOf, errorOf, ID, opened, rails, SECRET, visit } from '../test/helpers.ts'
import { railsSessions } from './index.ts'

const MINUTE = 60_000
const textOf = (data) => JSON.stringify({ session_id: ID, ...data })
const storedIn = (cookie) => JSON.parse(opened(cookie).text)
const signIn = (session) => {
  session.user_id = 1
}

afterEach(() => void vi.useRealTimers())

describe('options', () => {
  test.each([
    [{ secretKeyBase: undefined }, /"secretKeyBase".*is it set/],
    [{ secretKeyBase: ' ' }, /"secretKeyBase"/],
    [{ secretKeyBase: [] }, /"secretKeyBase"/],
    [{ secretKeyBase: [SECRET, undefined] }, /"secretKeyBase"/],
    [{ name: undefined }, /"name"/],
    [{ keyDigest: 'md5' }, /"keyDigest".*'sha256', 'sha1'/],
    [{ cipher: [] }, /"cipher"/],
    [{ cipher: 'toString' }, /"cipher"/],
    [{ expireAfter: 1800 }, /"expireAfter".*'1800s'/],
    [{ expireAfter: 'soon' }, /"expireAfter"/],
    [{ purpose: 'no' }, /"purpose"/],
    [{ secret_key_base: SECRET }, /Did you mean "secretKeyBase"/],
    [{ onEvent() {} }, /beside the result/],
  ])('%o is refused at start-up', (settings, message) => {
    const error = errorOf(() => rails(settings))
    expect(error.code).toBe('SESS_INVALID_OPTION')
    expect(error.message).toMatch(message)
    expect(error.message).not.toContain(SECRET)
  })

  test('they are required', () => {
    expect(errorOf(() => railsSessions()).code).toBe('SESS_INVALID_OPTION')
  })
})

describe('the cookie', () => {
  test("a new session has Rails' ID, keys and attributes", async () => {
    const { id, cookie, setCookie } = await visit(rails(), undefined, signIn)
    expect(id).toMatch(/^[0-9a-f]{32}$/)
    expect(storedIn(cookie)).toEqual({ session_id: id, user_id: 1 })
    expect(setCookie).toMatch(/^_shop_session=[\w%-]+; Path=\/; HttpOnly; SameSite=Lax$/)
  })

  test('one under an older secret is reissued under the first', async () => {
    const older = rails({ secretKeyBase: 'older' })
    const text = `{"session_id":"${ID}","price":1.0}`
    const { cookie } = await visit(
      rails({ secretKeyBase: [SECRET, 'older'] }),
      cookieOf(text, older),
    )
    expect(opened(cookie).text).toBe(text)
  })

  test('reading sets none, also where Rails spelled the JSON another way', async () => {
    const text = `{"b":"${'<'.repeat(2000)}","1":1.50,"session_id":"${ID}"}`
    expect(await visit(rails(), cookieOf(text))).toMatchObject({ id: ID, setCookie: undefined })
  })

  test('data under the names of our members survive', async () => {
    const before = cookieOf(textOf({ id: 7, cookie: 'oat' }))
    const { result, cookie } = await visit(rails(), before, (session) => {
      signIn(session)
      return [session.id, session.get('id')]
    })
    expect(result).toEqual([ID, 7])
    expect(storedIn(cookie)).toEqual({ session_id: ID, id: 7, cookie: 'oat', user_id: 1 })
  })

  test('regenerate({ keep: true }) keeps numbers as Rails wrote them', async () => {
    const members = '"big":9007199254740993,"price":1.0,"cart":{"9":1,"2":1}'
    const before = cookieOf(`{"session_id":"${ID}",${members}}`)
    const { id, cookie } = await visit(rails(), before, (s) => s.regenerate({ keep: true }))
    expect(id).not.toBe(ID)
    expect(opened(cookie).text).toBe(`{"session_id":"${id}",${members}}`)
  })

  test('a session too large for it is an error', async () => {
    const request = visit(rails(), undefined, (session) => session.set('a', 'x'.repeat(2300)))
    await expect(request).rejects.toMatchObject({ code: 'SESS_COOKIE_TOO_LARGE' })
  })

  test('one that Rails has filled is read, although ours would be too large to send', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const settings = rails({ expireAfter: '30m' })
    const options = { ...settings, cookie: { ...settings.cookie, domain: 'shop.example.com' } }
    let full = ''
    for (let length = 2200; full === '' || full.length > 4096; length--) {
      const text = textOf({ user_id: 1, return_to: 'x'.repeat(length) })
      full = cookieOf(text, options, Date.now() + 20 * MINUTE)
    }
    // The nonce makes each cookie's length vary, so one of these could happen to fit.
    const visits = await Promise.all(Array.from({ length: 20 }, () => visit(options, full)))
    expect(visits.map(({ data }) => data.user_id)).toEqual(Array(20).fill(1))
    expect(visits.flatMap(({ events }) => events)).toContainEqual({
      type: 'commit-error',
      error: expect.objectContaining({ code: 'SESS_COOKIE_TOO_LARGE' }),
    })
  })

  test('with revocations, a destroyed session is ended for Node', async () => {
    const options = { ...rails(), revocations: memoryStore() }
    const { cookie } = await visit(options, undefined, signIn)
    await visit(options, cookie, (session) => session.destroy())
    expect((await visit(options, cookie)).data).toEqual({})
  })
})

describe('expiry', () => {
  test('expireAfter rolls, and is enforced on the server', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const options = rails({ expireAfter: '30m' })
    const first = await visit(options, undefined, signIn)
    expect(first.setCookie).toContain('Max-Age=1800;')
    expect((await visit(options, first.cookie)).setCookie).toBeUndefined()

    vi.advanceTimersByTime(20 * MINUTE)
    const second = await visit(options, first.cookie)
    vi.advanceTimersByTime(20 * MINUTE)
    expect((await visit(options, first.cookie)).data).toEqual({})
    expect((await visit(options, second.cookie)).data).toEqual({ user_id: 1 })
  })

  test('an idleTimeout beside the options gives a deadline to a cookie that had none', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { cookie } = await visit({ ...rails(), idleTimeout: '5m' }, cookieOf(textOf({})))
    expect(opened(cookie).expiresAt).toBe(Date.now() + 5 * MINUTE)
  })

  test('one session cannot have a lifetime of its own', async () => {
    const request = visit(rails(), undefined, (session) => {
      session.cookie.maxAge = '30d'
    })
    await expect(request).rejects.toMatchObject({ code: 'SESS_UNSUPPORTED' })
  })
})

describe('flash', () => {
  const withFlash = (flashes, discard = []) => cookieOf(textOf({ flash: { discard, flashes } }))

  test('one message of a type is text, and several are a list', async () => {
    const { cookie } = await visit(rails(), withFlash({ alert: 'One' }), (session) => {
      flash(session, 'alert', 'Two')
      flash(session, 'notice', 'Saved')
    })
    const flashes = { alert: ['One', 'Two'], notice: 'Saved' }
    expect(storedIn(cookie).flash).toEqual({ discard: [], flashes })
  })

  test('taking one type leaves the others as they are', async () => {
    const before = withFlash({ notice: 'Saved', timedout: true })
    const { result, cookie } = await visit(rails(), before, (s) => takeFlash(s, 'notice'))
    expect(result).toEqual(['Saved'])
    expect(storedIn(cookie).flash.flashes).toEqual({ timedout: true })
  })

  test('taking all skips discarded ones, gives other values as JSON and removes the key', async () => {
    const before = withFlash({ old: 'Seen', errors: ['A', { b: 1 }], timedout: true }, ['old'])
    const { result, cookie } = await visit(rails(), before, (session) => takeFlash(session))
    expect(result).toEqual({ errors: ['A', '{"b":1}'], timedout: ['true'] })
    expect(storedIn(cookie)).toEqual({ session_id: ID })
  })

  test.each(['before', 'after'])(
    "a message added %s a change of user does not take the previous user's along",
    async (when) => {
      const options = { ...rails(), user: (data) => data.user_id }
      const flashes = { notice: 'For the first user', alert: 'For them too' }
      const before = cookieOf(textOf({ user_id: 1, flash: { discard: [], flashes } }))
      const { cookie } = await visit(options, before, (session) => {
        if (when === 'after') session.user_id = 2
        flash(session, 'notice', 'Welcome')
        session.user_id = 2
      })
      expect(storedIn(cookie).flash).toEqual({ discard: [], flashes: { notice: 'Welcome' } })
    },
  )

  test.each([undefined, null, 'text', [], { flashes: [] }, { flashes: { notice: null } }])(
    'with %o there is nothing to take, and nothing is written',
    async (stored) => {
      const seen = await visit(rails(), cookieOf(textOf({ flash: stored })), (s) => takeFlash(s))
      expect([seen.result, seen.setCookie]).toEqual([{}, undefined])
    },
  )
})

describe('CSRF', () => {
  test('a token holds for its own session until the ID changes', async () => {
    const { result: token, cookie } = await visit(rails(), undefined, csrfToken)
    const verify = async (header) =>
      (await visit(rails(), header, (session) => verifyCsrf(session, token))).result
    const other = await visit(rails(), undefined, csrfToken)
    const rotated = await visit(rails(), cookie, (session) => session.regenerate({ keep: true }))
    expect(await verify(cookie)).toBe(true)
    for (const header of [undefined, other.cookie, rotated.cookie]) {
      expect(await verify(header)).toBe(false)
    }
  })

  test('the secret is in the strict base64 that every version of Rails reads', async () => {
    const { cookie } = await visit(rails(), undefined, csrfToken)
    expect(storedIn(cookie)._csrf_token).toMatch(/^[A-Za-z0-9+/]{43}=$/)
  })

  test.each([null, 7, '', 'c2hvcnQ='])('a secret of %o accepts nothing', async (_csrf_token) => {
    const verify = (session) => verifyCsrf(session, 'A'.repeat(86))
    expect((await visit(rails(), cookieOf(textOf({ _csrf_token })), verify)).result).toBe(false)
  })
})

test('all wrong options are named in one error', () => {
  const create = () => railsSessions({ secret: 'x', name: '', cipher: 'des', expireAfter: 60 })
  expect(create).toThrow(
    /^5 options are wrong.*"secret".*"name".*"secretKeyBase".*"cipher".*"expireAfter"/s,
  )
})
