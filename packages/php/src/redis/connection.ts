import type { Buffer } from 'node:buffer'
import { Redis, type RedisOptions } from 'ioredis'
import { watchSentinels } from '../../../store-redis/src/sentinel-watch.ts'
import { poll } from '../poll.ts'

const SETTINGS = {
  // A write that is sent again would be refused as stale, and the engine would apply it twice.
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  enableOfflineQueue: false,
  enableAutoPipelining: false,
  lazyConnect: true,
  // A replica could still hold a destroyed session.
  role: 'master',
  stringNumbers: false,
  connectTimeout: 5000,
  socketTimeout: 5000,
  retryStrategy: (attempt) => Math.min(attempt * 25, 200),
  // The master has become a replica. A new connection finds the new one.
  reconnectOnError: (error) => error.message.includes('READONLY'),
} satisfies RedisOptions

const OTHER_NODE = /^(?:MOVED|ASK) |non local key/

/** A connection that opens on first use, comes back by itself and sends no command twice. */
export class Connection {
  readonly #client: Redis
  #lastError = 'no answer'
  #closed = false
  #hasSlots = false

  constructor(settings: RedisOptions) {
    this.#client = new Redis({ ...settings, ...SETTINGS })
    watchSentinels(this.#client)
    this.#client.on('error', (error: Error & { command?: { name: string } }) => {
      // Once we hang up, below, ioredis complains of that too, which would hide the cause.
      if (error.message.includes('enableOfflineQueue')) return
      this.#lastError = error.message || String((error as NodeJS.ErrnoException).code)
      // When Redis refuses the database, ioredis would carry on in database 0.
      if (error.command?.name === 'select') this.#client.disconnect(true)
    })
  }

  /** Runs a script, whose `keys` are the first of its ARGV too. Strings in the reply are bytes. */
  async run(
    script: string,
    keys: string[],
    args: (string | number | Buffer)[],
    giveUpAt: number,
  ): Promise<unknown> {
    await poll(
      giveUpAt,
      () => this.#isReady() || undefined,
      () => `Redis could not be reached in time: ${this.#lastError}`,
    )
    // In cluster mode the declared keys must share a slot, yet a script may use any on its node.
    const declared = this.#hasSlots ? keys.slice(0, 1) : keys
    try {
      // ioredis puts `keyPrefix` before the declared keys alone.
      const { keyPrefix = '' } = this.#client.options
      const operands = [...declared, ...keys.map((key) => keyPrefix + key), ...args]
      return await this.#client.callBuffer('eval', script, declared.length, ...operands)
    } catch (error) {
      const { message } = error as Error
      if (OTHER_NODE.test(message)) throw new Error('a Redis Cluster must have just one shard.')
      if (!message.startsWith('CROSSSLOT') || declared.length === 1) throw error
      this.#hasSlots = true
      return this.run(script, keys, args, giveUpAt)
    }
  }

  close(): void {
    this.#closed = true
    this.#client.disconnect()
  }

  #isReady(): boolean {
    if (this.#closed) throw new Error('the store has been closed.')
    const { status } = this.#client
    // A failure to connect is also an 'error' event.
    if (status === 'wait' || status === 'end') this.#client.connect().catch(() => {})
    return status === 'ready'
  }
}
