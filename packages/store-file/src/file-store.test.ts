import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, expect, test, vi } from 'vitest'
import { later, open, record, tempDir } from '../test/helpers.ts'
import { blockingDisk, forPlatform, pooledDisk } from './disk.ts'
import { fileStore } from './index.ts'

const posix = test.skipIf(process.platform === 'win32')
const failure = (code) => Object.assign(new Error(code), { code })

afterEach(() => vi.restoreAllMocks())

test.each([
  [undefined, /takes an object/],
  [{}, /"dir" must be the path/],
  [{ dir: '' }, /"dir" must be the path/],
  [{ dir: new URL('https://example.com') }, /"dir" must be the path/],
  [{ dir: import.meta.filename }, /"dir" must be a folder.*ENOTDIR/],
  [{ path: 'x' }, /Use "dir"/],
  [{ dir: 'x', fsync: 'yes' }, /"fsync" must be true or false/],
  [{ dir: 'x', blocking: 0 }, /"blocking" must be true or false/],
  [{ dir: 'x', pruneInterval: 'often' }, /"pruneInterval" must be/],
  [{ ttl: 1, fsync: 1, pruneInterval: 'often' }, /"ttl".*"dir".*"fsync".*"pruneInterval"/s],
])('refuses %j at start-up', (options, message) => {
  expect(() => fileStore(options)).toThrow(message)
})

test('takes a relative path or a file URL', async () => {
  const { store, dir } = open()
  await store.create('k', record('a'), later())
  for (const spelling of [relative('.', dir), pathToFileURL(dir), pathToFileURL(dir).href]) {
    expect((await open({}, spelling).store.get('k', later()))?.text).toBe('a')
  }
})

test('makes a missing folder, at start-up and again after it was removed', async () => {
  const { store, dir } = open({}, join(tempDir(), 'a', 'b'))
  await store.create('k', record('a'), later())
  fs.rmSync(dir, { recursive: true })
  expect(await store.get('k', later())).toBeUndefined()
  expect(await store.create('k', record('b'), later())).toBe(true)
  await store.index.add('ann', 'k', later(), later())
  expect(await store.index.list('ann', later())).toEqual(['k'])
  expect(await store.delete('k', 'b', later())).toBe(true)
})

posix('keeps all names in lower-case hex, inside the folder and private', async () => {
  const parent = tempDir()
  const { store } = open({}, join(parent, 'store'))
  const names = ['../../up', '/abs', '..', 'a\\b', 'nul\0', 'CON', 'Key', 'key', 'é'.repeat(256)]
  for (const name of names) {
    expect(await store.create(name, record(name), later())).toBe(true)
    await store.index.add(name, name, later(), later())
  }
  const paths = fs.readdirSync(parent, { recursive: true })
  expect(paths.filter((path) => path.endsWith('.sess'))).toHaveLength(2 * names.length)
  for (const path of paths) {
    expect(path).toMatch(
      /^store(\/claims(\/spare)?|\/(sessions|users)(\/[0-9a-f]{64}(\.sess)?)*)?$/,
    )
    const stats = fs.statSync(join(parent, path))
    expect(stats.mode & 0o777).toBe(stats.isFile() ? 0o600 : 0o700)
  }
})

test('starts no change after the caller has given up', async () => {
  const { store } = open()
  await store.create('k', record('a'), later())
  const past = Date.now() - 1
  const timeout = { code: 'SESS_STORE_TIMEOUT' }
  await expect(store.replace('k', 'a', record('b'), past)).rejects.toMatchObject(timeout)
  await expect(store.delete('k', 'a', past)).rejects.toMatchObject(timeout)
  await expect(store.create('other', record('b'), past)).rejects.toMatchObject(timeout)
  expect((await store.get('k', later()))?.text).toBe('a')
})

posix('with blocking: false, timers fire while a call is stalled', async () => {
  const { store, fileOf } = open({ blocking: false })
  // Opening a FIFO stalls until its other end is opened.
  execFileSync('mkfifo', [fileOf('k')])
  const read = store.get('k', later())
  const timer = new Promise((resolve) => setTimeout(resolve, 20, 'timer'))
  expect(await Promise.race([read, timer])).toBe('timer')
  await (await fs.promises.open(fileOf('k'), 'w')).close()
  await read
})

test('with fsync, a write makes no call on the event loop', async () => {
  const { store } = open({ fsync: true })
  const blocking = Object.keys(blockingDisk).map((name) => vi.spyOn(blockingDisk, name))
  await store.create('k', record('a'), later())
  await store.replace('k', 'a', record('b'), later())
  await store.delete('k', 'b', later())
  for (const call of blocking) expect(call).not.toHaveBeenCalled()
})

posix.each([
  [true, ['file', 'folder', 'file', 'folder', 'folder']],
  [false, []],
])('with fsync: %s, a create, a replace and a delete flush %j', async (fsync, expected) => {
  const { store } = open({ fsync })
  const flushed = []
  vi.spyOn(pooledDisk, 'fsync').mockImplementation((fd) => {
    flushed.push(fs.fstatSync(fd).isFile() ? 'file' : 'folder')
  })
  await store.create('k', record('a'), later())
  await store.replace('k', 'a', record('b'), later())
  await store.delete('k', 'b', later())
  expect(flushed).toEqual(expected)
})

test('scan finds a record that the listing skipped while it was replaced', async () => {
  const { store, dir, fileOf } = open()
  await store.create('a', record('a'), later())
  await store.create('busy', record('b'), later())
  fs.renameSync(fileOf('busy'), join(dir, 'aside'))
  const found = []
  for await (const batch of store.index.scan()) {
    if (found.length === 0) fs.renameSync(join(dir, 'aside'), fileOf('busy'))
    found.push(...batch)
  }
  expect(found).toContain('busy')
})

test('scan yields after each batch of files, also one with nothing to report', async () => {
  const { store, fileOf } = open()
  for (let i = 0; i < 200; i++) fs.writeFileSync(fileOf(`damaged${i}`), '')
  const batches = await Array.fromAsync(store.index.scan())
  expect(batches.length).toBeGreaterThan(2)
  expect(batches.flat()).toEqual([])
})

test("waits out Windows' sharing errors, but not for ever and not others", async () => {
  const rename = vi.fn()
  const disk = forPlatform({ ...pooledDisk, rename }, 'win32')
  for (const code of ['EPERM', 'EACCES', 'EBUSY']) rename.mockRejectedValueOnce(failure(code))
  await disk.rename('a', 'b')
  expect(rename).toHaveBeenCalledTimes(4)
  rename.mockRejectedValueOnce(failure('ENOENT'))
  await expect(disk.rename('a', 'b')).rejects.toThrow('ENOENT')
  rename.mockRejectedValue(failure('EPERM'))
  await expect(disk.rename('a', 'b')).rejects.toThrow('EPERM')
})
