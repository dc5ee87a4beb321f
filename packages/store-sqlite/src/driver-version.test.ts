import { expect, onTestFinished, test, vi } from 'vitest'
import { sqliteStore } from './index.ts'

const installed = vi.hoisted(() => ({ version: '' }))
vi.mock('node:module', () => ({ createRequire: () => () => installed }))

function open(driver, node, napi) {
  installed.version = driver
  const versions = vi.spyOn(process, 'versions', 'get').mockReturnValue({ node, napi })
  onTestFinished(() => versions.mockRestore())
  sqliteStore({ path: ':memory:' }).close()
}

test.each(['20.19.0', '22.12.0', '23.5.0'])('refuses better-sqlite3 13 on Node %s', (node) => {
  expect(() => open('13.2.0', node, '9')).toThrow(`13.2.0 crashes on Node ${node}. Use Node 22.14`)
})

test.each([
  ['12.11.1', '20.19.0', '9'],
  ['13.2.0', '22.14.0', '10'],
])('accepts better-sqlite3 %s on Node %s', (...pair) => {
  expect(() => open(...pair)).not.toThrow()
})
