import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterEach, expect, test, vi } from 'vitest'
import { claimsIn, later, open, record } from '../test/helpers.ts'
import { Claims } from './claims.ts'
import { blockingDisk, pooledDisk } from './disk.ts'
import { makeFolders } from './folders.ts'
import { Pruner } from './pruner.ts'

const prune = (dir, disk = blockingDisk) => new Pruner(makeFolders(dir), disk).prune()
const namesIn = (dir, folder) => fs.readdirSync(join(dir, folder))

afterEach(() => vi.restoreAllMocks())

test.each([
  ['reads and frees nothing', blockingDisk, ['read', 'unlink', 'mkdir', 'rmdir']],
  ['with blocking: false does nothing', pooledDisk, Object.keys(blockingDisk)],
])(
  'removes expired records, entries and user folders, and %s on the event loop',
  async (_, disk, calls) => {
    const { store, dir } = open()
    for (let n = 0; n < 150; n++) await store.create(`dead${n}`, record('x', 1), later())
    await store.create('live', record('x'), later())
    await store.index.add('ann', 'live', later(), later())
    await store.index.add('ann', 'dead0', 1, later())
    await store.index.add('bob', 'dead1', 1, later())
    const blocking = calls.map((name) => vi.spyOn(blockingDisk, name))
    await prune(dir, disk)
    for (const call of blocking) expect(call).not.toHaveBeenCalled()
    expect(namesIn(dir, 'sessions')).toHaveLength(1)
    expect(fs.readdirSync(join(dir, 'users'), { recursive: true })).toHaveLength(2)
    expect(await store.get('live', later())).toBeDefined()
    expect(await store.index.list('ann', later())).toEqual(['live'])
    expect(claimsIn(dir)).toEqual([])
  },
)

test('makes a few folders for its claims, not one for each file', async () => {
  const { store, dir } = open()
  for (let n = 0; n < 200; n++) await store.create(`dead${n}`, record('x', 1), later())
  const mkdir = vi.spyOn(pooledDisk, 'mkdir')
  await prune(dir)
  expect(namesIn(dir, 'sessions')).toEqual([])
  expect(mkdir.mock.calls.filter(([path]) => path.endsWith('.remove')).length).toBeLessThan(20)
})

test('removes every expired file from a disk with no room for a folder', async () => {
  const { store, dir } = open()
  for (let n = 0; n < 30; n++) await store.create(`dead${n}`, record('x', 1), later())
  const { mkdir } = pooledDisk
  vi.spyOn(pooledDisk, 'mkdir').mockImplementation(async (path, options) => {
    if (path.endsWith('.remove')) throw Object.assign(new Error('full'), { code: 'ENOSPC' })
    return mkdir(path, options)
  })
  await prune(dir)
  expect(namesIn(dir, 'sessions')).toEqual([])
  expect(namesIn(dir, 'claims')).toEqual(['spare'])
})

test('keeps a live record whose file time was reset, as a copy does', async () => {
  const { store, dir, fileOf } = open()
  await store.create('live', record('x'), later())
  fs.utimesSync(fileOf('live'), 1, 1)
  await prune(dir)
  expect(await store.get('live', later())).toBeDefined()
})

test("leaves others' files, folders and links alone", async () => {
  const { dir, fileOf } = open()
  for (const folder of ['.', 'sessions', 'users', 'claims']) {
    fs.writeFileSync(join(dir, folder, 'notes.sess'), 'mine')
    fs.mkdirSync(join(dir, folder, 'empty'))
  }
  fs.mkdirSync(fileOf('folder'))
  fs.symlinkSync(join(dir, 'notes.sess'), fileOf('link'))
  const before = fs.readdirSync(dir, { recursive: true })
  await prune(dir)
  expect(fs.readdirSync(dir, { recursive: true })).toEqual(before)
})

test('removes damaged files and the claims of writers that died', async () => {
  const { dir, fileOf } = open()
  const claims = new Claims(blockingDisk, join(dir, 'claims'))
  const recent = claims.pathFor(fileOf('c'), Date.now(), 'write')
  fs.writeFileSync(recent, '')
  fs.writeFileSync(claims.pathFor(fileOf('a'), 1, 'write'), '')
  fs.mkdirSync(claims.pathFor(fileOf('b'), 1, 'remove'))
  fs.writeFileSync(fileOf('damaged'), '')
  fs.utimesSync(fileOf('damaged'), 1, 1)
  await prune(dir)
  expect(claimsIn(dir).map((name) => join(dir, 'claims', name))).toEqual([recent])
  expect(namesIn(dir, 'sessions')).toEqual([])
})

test('runs by itself, goes on past a bad file and warns about it', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const { store, dir, fileOf } = open({ pruneInterval: 5 })
  fs.writeFileSync(fileOf('newer'), '["sess",2]\n')
  for (let n = 0; n < 10; n++) await store.create(`dead${n}`, record('x', 1), later())
  await expect.poll(() => namesIn(dir, 'sessions'), { timeout: 30_000 }).toHaveLength(1)
  await expect.poll(() => warn.mock.lastCall?.[0], { timeout: 30_000 }).toMatch(/newer release/)
  await store.close()
})

test('does not keep a process alive', async () => {
  const { dir } = open()
  const sources = new URL('../../../tests/support/use-sources.ts', import.meta.url).href
  const script = `import { fileStore } from '@sess/store-file'
    fileStore({ dir: process.argv[1] })
    console.log('opened')`
  const args = ['--import', sources, '--input-type=module', '-e', script, dir]
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 50_000 })
  expect(stdout).toBe('opened\n')
})
