// @sess/php builds this file into its own bundle, so it imports nothing else of this package.
import { lookup } from 'node:dns/promises'
import type { Socket } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import { Redis, type RedisOptions, type SentinelAddress, SentinelConnector } from 'ioredis'

/** What one Sentinel takes for the master. Each failover raises the epoch. */
interface Answer {
  readonly epoch: number
  readonly port: number
  readonly addresses: string[]
}

/** The Sentinel that leads a failover sends the first at once, and the second only at its end. */
const ANNOUNCEMENTS = ['+promoted-slave', '+switch-master']
/** An announcement can be missed, so each Sentinel is also asked this often. */
const INTERVAL = 1000
const TIMEOUT = 2000

const watched = new WeakSet<Redis>()

/**
 * Makes a Sentinel client leave its server as soon as the Sentinels name another master. The old
 * one goes on answering until the failover ends, and would serve sessions that have been destroyed.
 *
 * The watch lasts as long as the client does, and does not keep the process alive.
 */
export function watchSentinels(
  client: Redis,
  tlsFor: (host: string) => ConnectionOptions | undefined = () => client.options.sentinelTLS,
): void {
  const { sentinels, role, Connector } = client.options
  if (!sentinels || role !== 'master' || watched.has(client)) return
  // Another connector may tunnel, and then the socket's address says nothing about the server.
  if (Connector && !(Connector.prototype instanceof SentinelConnector)) return
  watched.add(client)

  const links = sentinels.map((address) => openLink(client.options, address, tlsFor))
  const answers = new Map<Redis, Answer>()
  let timer: NodeJS.Timeout | undefined

  function leaveOldMaster(): void {
    const socket = client.stream as Socket | undefined
    // `disconnect(true)` would wait for a frozen server, and can end a client that is connecting.
    if (socket && isOutvoted(socket, [...answers.values()])) socket.destroy()
  }

  async function consult(link: Redis): Promise<void> {
    try {
      if (link.status === 'wait' || link.status === 'end') await connect(link)
      answers.set(link, await ask(link, client.options))
    } catch {
      answers.delete(link)
    }
    leaveOldMaster()
  }

  function start(): void {
    if (timer) return
    timer = setInterval(() => links.forEach(consult), INTERVAL).unref()
    links.forEach(consult)
  }

  function stop(): void {
    clearInterval(timer)
    timer = undefined
    for (const link of links) if (link.status !== 'end') link.disconnect()
  }

  for (const link of links) link.on('message', () => consult(link))
  // ioredis believes the first Sentinel that it reaches, which may be behind.
  client.on('connect', leaveOldMaster).on('connecting', start).on('end', stop)
  if (client.status !== 'wait' && client.status !== 'end') start()
}

/** Whether the best informed Sentinels all name another server than the one on `socket`. */
function isOutvoted({ remoteAddress, remotePort }: Socket, answers: Answer[]): boolean {
  if (remoteAddress === undefined || answers.length === 0) return false
  const newest = Math.max(...answers.map(({ epoch }) => epoch))
  return !answers.some(
    ({ epoch, port, addresses }) =>
      epoch === newest && port === remotePort && addresses.includes(remoteAddress),
  )
}

function openLink(
  options: RedisOptions,
  { host = 'localhost', port = 26379, family }: Partial<SentinelAddress>,
  tlsFor: (host: string) => ConnectionOptions | undefined,
): Redis {
  const link = new Redis({
    host,
    port,
    family: family || options.family,
    username: options.sentinelUsername,
    password: options.sentinelPassword,
    tls: tlsFor(host),
    lazyConnect: true,
    retryStrategy: null,
    enableOfflineQueue: false,
    enableReadyCheck: false,
    autoResubscribe: false,
    connectTimeout: TIMEOUT,
    socketTimeout: TIMEOUT,
    disconnectTimeout: 0,
  })
  // The client itself reports a Sentinel that it needs and cannot reach.
  return link.on('error', () => {}).on('connect', () => link.stream.unref())
}

async function connect(link: Redis): Promise<void> {
  await link.connect()
  // Only in RESP3 can a subscriber still ask. An ACL may forbid the channels.
  if (link.condition?.protocol === 3) await link.subscribe(...ANNOUNCEMENTS).catch(() => {})
}

async function ask(link: Redis, { name, natMap }: RedisOptions): Promise<Answer> {
  // In this order, the address is never older than the epoch.
  const [state, [host, port]] = (await Promise.all([
    link.call('sentinel', 'master', `${name}`).catch(() => []),
    link.call('sentinel', 'get-master-addr-by-name', `${name}`),
  ])) as [string[], [string, string]]
  const key = `${host}:${port}`
  const master = (typeof natMap === 'function' ? natMap(key) : natMap?.[key]) ?? { host, port }
  return {
    epoch: Number(state[state.indexOf('config-epoch') + 1]) || 0,
    port: Number(master.port),
    addresses: (await lookup(master.host, { all: true })).map(({ address }) => address),
  }
}
