import { beforeAll, describe, expect, test } from 'vitest'
import { blocksOf } from '../docs/reader.ts'
import { ADA, followGuide, run, start, Visitor } from './guide.ts'

const FIRST = ['Log in', 'Guard a route', 'Log out', 'Test it']
const LATER = ['Remember me', 'Flash messages', 'Protect forms from CSRF', 'Sign out everywhere']

const isSignedIn = async (browser) => (await browser.get('/account')).status === 200

describe('the first five sections', () => {
  let reader: Awaited<ReturnType<typeof followGuide>>
  let origin: string
  beforeAll(async () => {
    reader = await followGuide(...FIRST)
    const userSwitch = blocksOf('docs/api.md', 'When the user changes')[0].text
    reader.write(
      'app.mjs',
      `${reader.files.get('app.mjs')}
      app.get('/data', (req, res) => res.json(req.session))
      app.post('/cart', (req, res) => res.json(Object.assign(req.session, { cart: ['jam'], theme: 'dark' })))
      app.post('/switch', (req, res) => {\n${userSwitch}\nres.end() })`,
    )
    origin = await start(reader, reader.commands[0])
  })

  test('log in, guard a route and log out', async () => {
    const ada = new Visitor(origin)
    expect((await ada.get('/account')).headers.location).toBe('/login')
    expect((await ada.post('/login', ADA)).headers.location).toBe('/account')
    const account = await ada.get('/account')
    expect(account.text).toContain('You are user 1.')
    expect(account.headers['cache-control']).toBe('no-store')

    const copy = ada.copy()
    await ada.post('/logout')
    expect([ada.cookie, await isSignedIn(copy)]).toEqual(['', false])
  })

  test.for([{ ...ADA, password: 'wrong' }, {}])('refuse the login %j', async (fields) => {
    const { status, cookies } = await new Visitor(origin).post('/login', fields)
    expect([status, cookies]).toEqual([401, []])
  })

  test('make a cookie from before the login worth nothing', async () => {
    const ada = new Visitor(origin)
    await ada.post('/cart')
    const before = ada.copy()
    await ada.post('/login', ADA)
    expect([await isSignedIn(ada), await isSignedIn(before)]).toEqual([true, false])
  })

  test('keep at a change of user what the reference says', async () => {
    const [user, visitor] = [new Visitor(origin), new Visitor(origin)]
    await user.post('/login', ADA)
    const dataAfterSwitch = async (browser) => {
      await browser.post('/cart')
      await browser.post('/switch')
      return JSON.parse((await browser.get('/data')).text)
    }
    expect(await dataAfterSwitch(user)).toEqual({ userId: 2, theme: 'dark' })
    expect(await dataAfterSwitch(visitor)).toEqual({
      userId: 2,
      theme: 'dark',
      cart: ['jam', 'tea'],
    })
  })

  test('end with tests that pass', async () => {
    expect(await run(reader, reader.commands[1])).toMatch(/pass 3\n. fail 0/)
  })
})

describe('the later sections', () => {
  let reader: Awaited<ReturnType<typeof followGuide>>
  let origin: string
  beforeAll(async () => {
    reader = await followGuide(...FIRST, ...LATER)
    origin = await start(reader, reader.commands[0])
  })

  const tokenOn = async (browser, path) =>
    /name="csrf".*value="(.*)"/.exec((await browser.get(path)).text)[1]
  const submit = async (browser, page, action, fields = {}) =>
    browser.post(action, { ...fields, csrf: await tokenOn(browser, page) })

  async function signedIn() {
    const browser = new Visitor(origin)
    await submit(browser, '/login', '/login', ADA)
    expect(await isSignedIn(browser)).toBe(true)
    return browser
  }

  test('remember me lasts 90 days, and otherwise the cookie ends with the browser', async () => {
    const cookieAfter = async (fields) =>
      (await submit(new Visitor(origin), '/login', '/login', { ...ADA, ...fields })).cookies[0]
    const [, seconds] = /Max-Age=(\d+)/.exec(await cookieAfter({ remember: 'on' }))
    expect(seconds / 86_400).toBeCloseTo(90)
    expect(await cookieAfter({})).not.toMatch(/Max-Age|Expires/)
  })

  test('a flash message outlasts the logout, and shows once', async () => {
    const ada = await signedIn()
    await submit(ada, '/account', '/logout')
    expect((await ada.get('/login')).text).toContain('You have logged out.')
    expect((await ada.get('/login')).text).not.toContain('You have logged out.')
  })

  test("a form needs a token of this session's, from any tab, since the login", async () => {
    const ada = new Visitor(origin)
    const beforeLogin = await tokenOn(ada, '/login')
    await ada.post('/login', { ...ADA, csrf: beforeLogin })
    const foreign = await tokenOn(new Visitor(origin), '/login')
    for (const fields of [{}, { csrf: beforeLogin }, { csrf: foreign }]) {
      expect((await ada.post('/logout', fields)).status).toBe(403)
    }
    const firstTab = await tokenOn(ada, '/account')
    await tokenOn(ada, '/account')
    expect((await ada.post('/logout', { csrf: firstTab })).status).toBe(302)
  })

  test.for([
    ['/logout-elsewhere', true],
    ['/logout-everywhere', false],
  ])('%s signs the other browsers out', async ([action, stays]) => {
    const [laptop, phone] = [await signedIn(), await signedIn()]
    expect((await submit(laptop, '/account', action)).status).toBe(302)
    expect([await isSignedIn(laptop), await isSignedIn(phone)]).toEqual([stays, false])
  })

  test("the guide's tests still pass", async () => {
    expect(await run(reader, reader.commands[1])).toMatch(/pass 3\n. fail 0/)
  })
})
