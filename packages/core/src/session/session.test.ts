import { inspect, promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { app } from '../../test/app.ts'
import { csrfToken, flash, takeFlash, verifyCsrf } from '../index.ts'

describe.each([
  ['in a store', {}],
  ['in a cookie', { store: undefined }],
])('a session %s', (_, options) => {
  test('shows its data alone', async () => {
    const { session } = await app(options).open()
    session.a = 1
    expect([JSON.stringify(session), { ...session }, inspect(session)]).toEqual([
      '{"a":1}',
      { a: 1 },
      'Session { a: 1 }',
    ])
  })

  test('keeps its ID and its nested changes', async () => {
    const { visit, read, open } = app(options)
    let id = ''
    let cookie = await visit('', ({ session }) => {
      id = session.id
      session.cart = { items: [] }
    })
    cookie = await visit(cookie, ({ session }) => session.cart.items.push(1))
    expect(await read(cookie)).toEqual({ cart: { items: [1] } })
    expect((await open(cookie)).session.id).toBe(id)
  })

  test('stores a named key that is set on a list', async () => {
    const { write, visit, read } = app(options)
    const cookie = await visit(await write('', { cart: [] }), ({ session }) => {
      session.cart.tea = 2
    })
    expect((await read(cookie)).cart.tea).toBe(2)
  })

  test.each(['id', 'cookie', 'save', 'get', 'update'])('reaches %j by get and set', async (key) => {
    const { visit, open } = app(options)
    const cookie = await visit('', ({ session }) => {
      expect(() => Object.assign(session, { [key]: 1 })).toThrow(`session.set('${key}', value)`)
      session.set(key, 2)
    })
    expect((await open(cookie)).session.get(key)).toBe(2)
  })

  test.each(['__proto__', 'constructor', 'toString', 'toJSON'])('holds %j as data', async (key) => {
    const { visit, open } = app(options)
    const cookie = await visit('', ({ session }) => {
      expect(session.get(key)).toBeUndefined()
      session[key] = { admin: true }
    })
    const { session } = await open(cookie)
    expect([session.get(key), session.admin]).toEqual([{ admin: true }, undefined])
  })

  test('is not affected by what other requests do to their copies', async () => {
    const { write, open } = app(options)
    for (const data of [JSON.parse('{"a":{"__proto__":[[1]]}}'), { a: new Map([[1, [1]]]) }]) {
      const cookie = await write('', data)
      for (let request = 0; request < 5; request++) {
        const { a } = (await open(cookie)).session
        expect(a).toEqual(data.a)
        const list = a instanceof Map ? a.get(1) : Object.values(a)[0][0]
        list.push(2)
      }
    }
  })

  test('takes callbacks', async () => {
    const { visit, read } = app(options)
    const call = (request, method) => promisify((done) => void request.session[method](done))()
    const cookie = await visit('', async (request) => {
      await call(request, 'regenerate')
      request.session.a = 1
      await call(request, 'save')
      request.session.a = 2
      await call(request, 'reload')
    })
    expect(await read(cookie)).toEqual({ a: 1 })
    expect(await visit(cookie, (request) => call(request, 'destroy'))).toBe('')
  })

  test.each([
    [undefined, {}],
    [{ keep: true }, { a: 1, b: 2 }],
    [{ keep: ['b'] }, { b: 2 }],
  ])('regenerate(%j) leaves %j, awaited or not', async (how, kept) => {
    const { write, visit, read } = app(options)
    for (const awaited of [true, false]) {
      const cookie = await visit(await write('', { a: 1, b: 2 }), async (request) => {
        const done = request.session.regenerate(how)
        if (awaited) await done
        request.session.c = 3
      })
      expect(await read(cookie)).toEqual({ ...kept, c: 3 })
    }
  })

  test('an old reference still writes after regenerate, and not after destroy', async () => {
    const { write, visit, read } = app(options)
    const after = async (method) =>
      read(
        await visit(await write('', { user: 'ada', a: 1 }), async ({ session }) => {
          await session[method]()
          session.user = 'ada'
        }),
      )
    expect(await after('regenerate')).toEqual({ user: 'ada' })
    expect(await after('destroy')).toEqual({})
  })

  test('data set after destroy start a new session', async () => {
    const { write, visit, read } = app(options)
    const cookie = await visit(await write('', { user: 'ada' }), async (request) => {
      await request.session.destroy()
      flash(request.session, 'info', 'Signed out.')
    })
    expect(await read(cookie)).toEqual({ 'sess.flash': { info: ['Signed out.'] } })
  })

  test('update returns its result, and shows in the session', async () => {
    const { visit, read } = app(options)
    const increment = (data) => {
      data.n = (data.n ?? 0) + 1
      return data.n
    }
    const cookie = await visit('', async ({ session }) => {
      session.other = true
      expect([await session.update(increment), await session.update(increment)]).toEqual([1, 2])
      expect(session.n).toBe(2)
      await expect(session.update(async () => {})).rejects.toThrow('not async')
    })
    expect(await read(cookie)).toEqual({ other: true, n: 2 })
  })

  test('an update that throws changes nothing', async () => {
    const { write, visit, read } = app(options)
    const spoil = (data) => {
      data.list.push(2)
      throw new Error('sold out')
    }
    const attempt = ({ session }) => expect(session.update(spoil)).rejects.toThrow('sold out')
    const stored = await visit(await write('', { list: [1] }), attempt)
    const fresh = await visit('', ({ session }) => {
      session.list = [1]
      return attempt({ session })
    })
    expect([await read(stored), await read(fresh)]).toEqual([{ list: [1] }, { list: [1] }])
  })

  test('flash messages are taken once, and looking stores nothing', async () => {
    const { visit } = app(options)
    expect(await visit('', ({ session }) => expect(takeFlash(session)).toEqual({}))).toBe('')
    let cookie = await visit('', ({ session }) => {
      flash(session, 'info', 'a')
      flash(session, 'info', 'b')
      flash(session, '__proto__', 'c')
    })
    const take = async (type) => {
      let taken = []
      cookie = await visit(cookie, ({ session }) => {
        taken = takeFlash(session, type)
      })
      return taken
    }
    expect(await take('constructor')).toEqual([])
    expect(await take('info')).toEqual(['a', 'b'])
    expect(await take('info')).toEqual([])
    expect(await take('__proto__')).toEqual(['c'])
  })

  test('CSRF tokens differ, are all valid, and end with the ID', async () => {
    const { visit, open } = app(options)
    const tokens = []
    const issue = ({ session }) => tokens.push(csrfToken(session))
    const cookie = await visit(await visit('', issue), issue)
    const valid = async (cookie, given) => {
      const { session } = await open(cookie)
      return given.map((token) => verifyCsrf(session, token))
    }
    expect(tokens[0]).not.toBe(tokens[1])
    expect(await valid(cookie, tokens)).toEqual([true, true])
    expect(await valid(cookie, [undefined, '', [tokens[0]], 'A'.repeat(86)])).not.toContain(true)
    expect(await valid('', tokens)).toEqual([false, false])
    const next = await visit(cookie, async (request) => {
      await request.session.regenerate({ keep: true })
      request.session.user = 'ada'
    })
    expect(await valid(next, tokens)).toEqual([false, false])
  })
})
