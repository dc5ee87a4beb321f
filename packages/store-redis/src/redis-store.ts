import type { Store, StoreIndex } from '@sess/core'
import { Read, Write } from './commands.ts'
import { connectTo } from './connect.ts'
import { formatDeadline } from './format.ts'
import { checkOptions, type RedisStoreOptions } from './options.ts'
import { createReader } from './reader.ts'
import { scanKeys } from './scan.ts'
import type { Operands } from './script.ts'

/** A store in Redis. It supports the `user` option. */
export interface RedisStore extends Store {
  readonly index: StoreIndex
  /** Closes the connection, unless it was given as `client`. It takes a second at most. */
  close(): Promise<void>
}

/**
 * Keeps sessions in Redis 6.2 or later: one server, a Sentinel set or a cluster.
 *
 * @example
 * app.use(session({ secret, store: redisStore({ url: process.env.REDIS_URL }) }))
 */
export function redisStore(options: RedisStoreOptions): RedisStore {
  const connection = connectTo(checkOptions(options), options.tls)

  // ioredis applies `keyPrefix` only to the commands that it builds itself.
  const prefix = `${connection.client.options.keyPrefix ?? ''}${options.prefix ?? 'sess:'}`
  const records = `${prefix}s:`
  const users = `${prefix}u:`

  const read = createReader(connection)
  const write = (key: string, operands: Operands, giveUpAt: number): Promise<boolean> =>
    connection.send(new Write(connection, key, operands, giveUpAt), giveUpAt)

  return {
    get: (key, giveUpAt) => read(records + key, giveUpAt),
    create: (key, { text, expiresAt }, giveUpAt) =>
      write(records + key, ['create', '', formatDeadline(expiresAt), text], giveUpAt),
    replace: (key, expected, { text, expiresAt }, giveUpAt) =>
      write(records + key, ['replace', expected, formatDeadline(expiresAt), text], giveUpAt),
    touch: (key, expected, expiresAt, giveUpAt) =>
      write(records + key, ['touch', expected, formatDeadline(expiresAt)], giveUpAt),
    delete: (key, expected, giveUpAt) => write(records + key, ['delete', expected], giveUpAt),
    index: {
      async add(user, key, expiresAt, giveUpAt) {
        await write(users + user, ['add', key, formatDeadline(expiresAt)], giveUpAt)
      },
      async remove(user, key, giveUpAt) {
        await write(users + user, ['remove', key], giveUpAt)
      },
      list(user, giveUpAt) {
        const unexpired = [users + user, `(${Date.now()}`, '+inf']
        const list = new Read('ZRANGEBYSCORE', unexpired, (keys: Buffer[]) => keys.map(String))
        return connection.send(list, giveUpAt)
      },
      scan: () => scanKeys(connection, records),
    },
    close: () => connection.close(),
  }
}
