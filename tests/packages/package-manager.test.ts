import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { packageManagerOf } from '../../scripts/package-manager.ts'

test.each([
  [{ 'app/yarn.lock': '' }, 'yarn'],
  [{ 'app/bun.lock': '' }, 'bun'],
  [{ 'pnpm-lock.yaml': '', 'app/package.json': '{}' }, 'pnpm'],
  [{ 'pnpm-lock.yaml': '', 'app/package-lock.json': '' }, 'npm'],
  [
    { 'app/package.json': '{ "packageManager": "pnpm@12.0.0" }', 'app/package-lock.json': '' },
    'pnpm',
  ],
])('`npm run add` finds that %j is managed by %s', (files, manager) => {
  const dir = mkdtempSync(join(tmpdir(), 'sess-manager-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  mkdirSync(join(dir, 'app'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  expect(packageManagerOf(join(dir, 'app'))).toBe(manager)
})
