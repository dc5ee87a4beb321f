import { randomUUID } from 'node:crypto'
import { expect, onTestFinished, vi } from 'vitest'
import { type RedisStore, type RedisStoreOptions, redisStore } from '../src/index.ts'

export const HOUR = 3_600_000
export const soon = () => Date.now() + 30_000
export const record = (text: string) => ({ text, expiresAt: Date.now() + HOUR })
export const uniquePrefix = () => `${randomUUID()}:`
export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 40_000, interval: 25 })

/** A store that ends with the test, as does its client. */
export function open(options: RedisStoreOptions) {
  const store = redisStore(options)
  options.client?.on('error', () => {})
  onTestFinished(async () => {
    await store.close()
    options.client?.disconnect()
  })
  return store
}

export async function textOf(store: RedisStore, key: string) {
  return (await store.get(key, soon()))?.text
}

export async function scanAll(store: RedisStore) {
  const keys = new Set<string>()
  for await (const batch of store.index.scan()) for (const key of batch) keys.add(key)
  return [...keys].sort()
}

export async function fill(store: RedisStore, count: number) {
  const keys = Array.from({ length: count }, (_, index) => `key${index}`)
  await Promise.all(keys.map((key) => store.create(key, record(key), soon())))
  return keys.sort()
}

/** Polls, since a busy machine may need more than one short deadline to get an answer. */
export function failsWith(store: RedisStore, message: RegExp) {
  return eventually(async () => {
    const error = await Promise.resolve(store.get('k', Date.now() + 200)).catch((error) => error)
    expect(error).toMatchObject({ code: 'SESS_STORE_FAILED' })
    expect(error.message).toMatch(message)
    return error
  })
}
