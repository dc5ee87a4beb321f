import { storeSuite } from '@sess/conformance'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { memoryStore } from './index.ts'

describe('conformance', () => storeSuite({ test, create: () => memoryStore(), index: true }))

const lasting = (text, lifetime = 3_600_000) => ({ text, expiresAt: Date.now() + lifetime })
const full = (limit) =>
  expect.objectContaining({ code: 'SESS_STORE_FAILED', message: expect.stringContaining(limit) })

test('refuses wrong and unknown options', () => {
  expect(() => memoryStore({ max: 0 })).toThrow('Option "max" must be a whole number')
  expect(() => memoryStore({ maxBytes: '1mb' })).toThrow('Option "maxBytes" must be')
  expect(() => memoryStore({ checkPeriod: 1 })).toThrow('swept every minute')
})

test('holds no timer that keeps the process alive', () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout')
  const before = timers()
  const store = memoryStore()
  store.create('a', lasting('one'))
  expect(timers()).toEqual(before)
  store.close()
})

describe('with a controlled clock', () => {
  beforeEach(() => vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())

  test('at max, refuses new records and still serves the others', () => {
    const store = memoryStore({ max: 2 })
    store.create('a', lasting('one'))
    store.create('b', lasting('one'))
    expect(() => store.create('c', lasting('one'))).toThrow(full('max: 2'))
    expect(store.replace('a', 'one', lasting('longer'))).toBe(true)
    expect(store.delete('b', 'one')).toBe(true)
    expect(store.create('c', lasting('one'))).toBe(true)
  })

  test('at maxBytes, refuses growth and loses nothing', () => {
    const store = memoryStore({ maxBytes: 10 })
    const record = lasting('日本語')
    store.create('a', record)
    expect(() => store.replace('a', '日本語', lasting('日本語!'))).toThrow(full('maxBytes: 10'))
    expect(() => store.index.add('u', 'a', record.expiresAt)).toThrow(full('maxBytes: 10'))
    expect(store.get('a')).toEqual(record)
    expect(store.index.list('u')).toEqual([])
    expect(store.replace('a', '日本語', lasting('x'))).toBe(true)
    expect(store.usage()).toEqual({ records: 1, bytes: 2 })
  })

  test('reclaims expired entries before it refuses', () => {
    const store = memoryStore({ max: 1, maxBytes: 8 })
    store.create('a', lasting('one', 10))
    store.index.add('ann', 'a', Date.now() + 10)
    vi.advanceTimersByTime(10)
    store.index.add('ann', 'b', Date.now() + 10)
    expect(store.create('b', lasting('two'))).toBe(true)
    expect(store.index.list('ann')).toEqual(['b'])
    expect(store.usage()).toEqual({ records: 1, bytes: 8 })
  })

  test('a record that expires while room is made for it stays gone, and is not counted', () => {
    const store = memoryStore({ maxBytes: 10 })
    const record = lasting('12345', 10)
    store.create('a', record)
    const longer = lasting('1234567890')
    vi.advanceTimersByTime(10)
    vi.spyOn(Date, 'now').mockReturnValueOnce(record.expiresAt - 1)
    expect(store.replace('a', '12345', longer)).toBe(false)
    expect(store.usage()).toEqual({ records: 0, bytes: 0 })
  })

  test('sets no timer until it holds something, and none once closed', () => {
    const store = memoryStore()
    expect(vi.getTimerCount()).toBe(0)
    store.close()
    store.create('a', lasting('one'))
    expect(vi.getTimerCount()).toBe(0)
  })

  test('sweeps as it grows where timers are dropped', () => {
    const store = memoryStore()
    store.create('old', lasting('x', 10))
    vi.clearAllTimers()
    vi.advanceTimersByTime(61_000)
    store.create('new', lasting('x'))
    expect(store.usage().records).toBe(1)
  })

  test('sweeps records and index entries a slice at a time, again and again', () => {
    const store = memoryStore()
    store.create('kept', lasting('x'))
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < 5000; i++) {
        store.create(`key${i}`, lasting('x', 10))
        store.index.add('ann', `key${i}`, Date.now() + 10)
      }
      vi.advanceTimersToNextTimer()
      expect(store.usage().records).toBeGreaterThan(4000)
      vi.advanceTimersByTime(1000)
      expect(store.usage()).toEqual({ records: 1, bytes: 5 })
    }
    store.close()
    expect(vi.getTimerCount()).toBe(0)
  })
})
