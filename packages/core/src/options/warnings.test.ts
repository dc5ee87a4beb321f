import { randomBytes } from 'node:crypto'
import { createSessions } from '@sess/base'
import { expect, test, vi } from 'vitest'
import { app, secret } from '../../test/app.ts'

/** Each warning comes once in a process, so each test needs a secret of its own. */
const newSecret = () => randomBytes(32).toString('base64url')

function warningsAtStart(options) {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  createSessions({ secret, ...options })
  const warnings = warn.mock.calls.map(([message, { code }]) => ({ code, message }))
  warn.mockRestore()
  return warnings
}

test.each([
  ['a line break', (clean) => `${clean}\n`],
  ['quotes', (clean) => `"${clean}"`],
  ['a space', (clean) => ` ${clean}`],
  ['a byte order mark', (clean) => `\uFEFF${clean}`],
  ['a list', (clean) => `${clean},${newSecret()}`],
])('a secret with %s draws one warning, which does not quote it', (problem, spoil) => {
  const clean = newSecret()
  const options = { secret: spoil(clean) }
  const warnings = [...warningsAtStart(options), ...warningsAtStart(options)]
  expect(warnings).toEqual([
    { code: 'SESS_SECRET_SUSPECTED', message: expect.stringContaining(problem) },
  ])
  expect(warnings[0].message).not.toContain(clean)
})

test('a suspected secret is used as it is, and can be mended with nobody signed out', async () => {
  const clean = newSecret()
  const stray = `${clean}\n`
  expect(warningsAtStart({ secret: [clean, stray] })[0].message).toContain('"secret[1]"')
  const server = (secret) => app({ secret, store: undefined })
  const cookie = await server(stray).write('', { n: 1 })
  expect(await server(clean).read(cookie)).toEqual({})
  expect(await server([clean, stray]).read(cookie)).toEqual({ n: 1 })
})

test('a clean secret, a passphrase and random bytes draw no warning', () => {
  const bytes = Buffer.concat([Buffer.from([0xff]), randomBytes(32), Buffer.from('\n')])
  expect(warningsAtStart({ secret: [newSecret(), secret, bytes] })).toEqual([])
})

test('an idleTimeout that the default absoluteTimeout cuts short draws one warning', () => {
  expect(warningsAtStart({ idleTimeout: '30d' })).toEqual([])
  expect(warningsAtStart({ idleTimeout: '91d', absoluteTimeout: '30d' })).toEqual([])
  expect(warningsAtStart({ idleTimeout: '91d' })).toEqual([
    { code: 'SESS_IDLE_TIMEOUT_CUT', message: expect.stringContaining('Set absoluteTimeout too') },
  ])
  expect(warningsAtStart({ idleTimeout: '91d' })).toEqual([])
})
