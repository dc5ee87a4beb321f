import { createSessions } from '@sess/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Browser } from '../test/browser.ts'
import { temporaryFolders } from '../test/folders.ts'
import { sessionError } from '../test/format.ts'
import { startNode } from '../test/node-app.ts'
import { phpSessions } from './index.ts'

const savePath = temporaryFolders()()

test.each([
  [undefined, 'takes an object'],
  [{}, 'Give just one'],
  [{ savePath, redis: 'tcp://cache' }, 'Give just one'],
  [{ savePath: '' }, 'sys_get_temp_dir()'],
  [{ savePath: `2;rw;${savePath}` }, 'MODE in octal'],
  [{ savePath: `${savePath}/missing` }, 'no folder'],
  [{ savePath: 'tcp://cache:6379' }, 'use "redis"'],
  [{ savePath, prefix: 'app:' }, 'goes with "redis"'],
  [{ savePath, handler: 'igbinary' }, 'php, php_binary, php_serialize'],
  [{ savePath, gcMaxLifetime: 0 }, 'whole seconds'],
  [{ savePath, gcMaxLifetime: 'soon' }, 'gcMaxLifetime'],
  [{ savePath, maxSize: '1mb' }, 'maxSize'],
  [{ savePath, secret: 'x' }, 'not signed'],
  [{ save_path: savePath }, 'Did you mean "savePath"?'],
])('wrong options %# name the fix', (options, words) => {
  expect(() => phpSessions(options)).toThrow(sessionError('SESS_INVALID_OPTION', words))
})

test('all wrong options are named in one error', () => {
  const options = { redis: 'tcp://cache/2', handler: 'igbinary', maxSize: 0, secret: 'x' }
  expect(() => phpSessions(options)).toThrow(/"secret".*"redis".*"handler".*"maxSize"/s)
})

test.each([90, '90', '1m 30s'])('gcMaxLifetime %j is 90 seconds, with no warning', (value) => {
  const warn = vi.spyOn(process, 'emitWarning')
  onTestFinished(() => warn.mockRestore())
  const options = phpSessions({ savePath, gcMaxLifetime: value })
  createSessions(options)
  expect(options.idleTimeout).toBe('90000ms')
  expect(warn).not.toHaveBeenCalled()
})

test.each([
  ['encrypt', true],
  ['user', (data) => data.user_id],
])('the format has no room for the option %s', (name, value) => {
  const options = { ...phpSessions({ savePath }), secret: 'x'.repeat(32), [name]: value }
  expect(() => createSessions(options)).toThrow(sessionError('SESS_INVALID_OPTION', `"${name}"`))
})

test("absoluteTimeout gives a persistent cookie PHP's cookie_lifetime", async () => {
  const php = phpSessions({ savePath })
  const cookie = { ...php.cookie, persistent: true }
  const node = await startNode({ ...php, cookie, absoluteTimeout: '1h' })
  onTestFinished(node.stop)
  expect((await new Browser().set(node, { n: 1 })).cookies[0]).toContain('Max-Age=3600;')
})

test("the cookie is the bare ID, and ends with the browser as PHP's does", async () => {
  const node = await startNode(phpSessions({ savePath }))
  onTestFinished(node.stop)
  const { cookies } = await new Browser().set(node, { n: 1 })
  expect(cookies.join()).toMatch(/^PHPSESSID=[0-9a-f]{48}; Path=\/; HttpOnly; SameSite=Lax$/)
})

test('name is the name of the cookie', () => {
  expect(phpSessions({ savePath, name: 'shop' }).cookie.name).toBe('shop')
})

test("PHP's keys that are also members of the session are kept, and reached by get()", async () => {
  const options = phpSessions({ savePath })
  const node = await startNode(options)
  onTestFinished(node.stop)
  await options.store.create('abc', { text: 'id|i:7;', expiresAt: Date.now() + 60_000 }, Infinity)
  const route = node.route((session) => (session.copy = session.get('id')))
  await new Browser('abc').visit(node, route)
  const { text } = await options.store.get('abc', Infinity)
  expect(options.serializer.parse(text).data).toEqual({ id: 7, copy: 7 })
})

test.each([
  ['a name', 'theme', 's:5:"theme";'],
  ['the largest index', 2 ** 32 - 2, 'i:4294967294;'],
])("%s as a key on PHP's empty array is stored, as the only change", async (_, key, spelled) => {
  const options = phpSessions({ savePath })
  const node = await startNode(options)
  onTestFinished(node.stop)
  const browser = new Browser()
  await browser.set(node, { cart: {} })
  const add = node.route((session) => (session.cart[key] = 1))
  expect(await browser.visit(node, `${add}&quiet`)).toMatchObject({ status: 200 })
  const { text } = await options.store.get(browser.id, Infinity)
  expect(text).toBe(`cart|a:1:{${spelled}i:1;}`)
})
