import { setTimeout as sleep } from 'node:timers/promises'
import type { SessionError } from '@sess/core'
import type { Cluster, Command, Redis } from 'ioredis'
import { failure } from './failure.ts'
import { guardRedirects } from './redirects.ts'

export type Client = Redis | Cluster

/** Ends the wait for a connection before the engine's timer does, which would not know the cause. */
const SHARE_OF_TIME_TO_WAIT = 0.8
const LONGEST_WAIT = 60_000
const QUIT_TIMEOUT = 1000

/** A command's errors that leave the cause to the client's error events. */
const GAVE_UP = /not connected|max retries|Connection is closed/
/** Error events that only sum up the ones before them. */
const VAGUE = /^(Failed to refresh slots|All sentinels)/
const REDIRECT = /^(MOVED|ASK) /

interface Settings {
  /** The store opened the client, and so closes it. */
  readonly owned?: boolean
  /** Opens the client that takes over if the server turns out to be one node of several. */
  readonly openAsCluster?: () => Cluster
}

/** An ioredis client, with bounded waiting while it is offline and errors that name their cause. */
export class Connection {
  #client: Client
  readonly #settings: Settings
  readonly #waiting = new Set<() => void>()
  #lastError: Error | undefined
  #closed: Promise<void> | undefined

  constructor(client: Client, settings: Settings = {}) {
    this.#settings = settings
    this.#client = this.#adopt(client)
  }

  get client(): Client {
    return this.#client
  }

  send<T>(command: Command & { promise: Promise<T> }, giveUpAt: number): Promise<T> {
    const { reject } = command
    const client = this.#client
    // Assigned directly, the function would be born in V8's old generation, and keep much alive.
    const explaining = (error: Error) => {
      const redirected = !client.isCluster && REDIRECT.test(error.message)
      if (!redirected || !this.switchToCluster()) return reject(this.#explain(error))
      command.reject = reject
      this.send(command, giveUpAt)
    }
    command.reject = explaining
    if (client.status === 'ready') client.sendCommand(command)
    else this.ready(giveUpAt).then(() => void this.#client.sendCommand(command), reject)
    return command.promise
  }

  /** Goes on with a cluster client, if it may. Commands that are under way finish where they are. */
  switchToCluster(): boolean {
    const single = this.#client
    const { openAsCluster } = this.#settings
    if (single.isCluster) return true
    if (!openAsCluster || this.#closed) return false
    this.#wakeAll()
    this.#client = this.#adopt(openAsCluster())
    void hangUp(single)
    return true
  }

  /** Waiting here keeps commands out of ioredis's offline queue, which can grow without limit. */
  ready(giveUpAt: number): Promise<void> {
    const client = this.#client
    if (client.status === 'ready') return Promise.resolve()
    if (client.status === 'end' || this.#closed) {
      return Promise.reject(failure(new Error('the connection has been closed')))
    }
    // With `lazyConnect`. A failure to connect is also an 'error' event, for the client's owner.
    if (client.status === 'wait') client.connect().catch(() => {})

    return new Promise((resolve, reject) => {
      const wake = (): void => {
        clearTimeout(timer)
        this.#waiting.delete(wake)
        if (this.#waiting.size === 0) client.off('ready', this.#wakeAll).off('end', this.#wakeAll)
        if (client.status === 'ready') resolve()
        else reject(this.#explain(new Error(`not connected (the client is "${client.status}")`)))
      }
      const patience = Math.min((giveUpAt - Date.now()) * SHARE_OF_TIME_TO_WAIT, LONGEST_WAIT)
      const timer = setTimeout(wake, Math.max(patience, 0))
      if (this.#waiting.size === 0) client.on('ready', this.#wakeAll).on('end', this.#wakeAll)
      this.#waiting.add(wake)
    })
  }

  async close(): Promise<void> {
    if (!this.#settings.owned) return
    this.#wakeAll()
    this.#closed ??= hangUp(this.#client)
    await this.#closed
  }

  #adopt(client: Client): Client {
    if (client.isCluster) guardRedirects(client as Cluster)
    // A listener on someone else's client would silence errors that they expect to see.
    if (!this.#settings.owned) return client
    const remember = (error: Error): void => {
      if (!VAGUE.test(error.message)) this.#lastError = error
      else this.#lastError ??= error
    }
    for (const event of ['error', 'sentinelError']) client.on(event, remember)
    client.on('node error', (error: Error) => {
      if (!GAVE_UP.test(error.message)) remember(error)
    })
    client.on('ready', () => {
      this.#lastError = undefined
    })
    return client
  }

  readonly #wakeAll = (): void => {
    for (const wake of this.#waiting) wake()
  }

  #explain(error: Error): SessionError {
    return failure((GAVE_UP.test(error.message) && this.#lastError) || error)
  }
}

async function hangUp(client: Client): Promise<void> {
  // QUIT lets the commands ahead of it finish, but a frozen server never answers it.
  if (client.status === 'ready') {
    const quit = client.quit().catch(() => {})
    await Promise.race([quit, sleep(QUIT_TIMEOUT, undefined, { ref: false })])
  }
  client.disconnect()
}
