import type { ConnectionOptions } from 'node:tls'
import {
  type AbstractConnector,
  Cluster,
  Redis,
  type RedisOptions,
  type SentinelAddress,
  SentinelConnector,
} from 'ioredis'
import { Connection } from './connection.ts'
import type { Place, SentinelPlace } from './options.ts'
import { watchSentinels } from './sentinel-watch.ts'
import { type TlsFor, tlsByHost } from './tls.ts'
import type { Endpoint, Endpoints } from './url.ts'

type Tls = ConnectionOptions | undefined

/** For ever, and soon enough for a request that is waiting. The jitter spreads a fleet's tries. */
const retryDelay = (attempt: number): number => Math.min(attempt * 25, 200) + Math.random() * 50

const TIMEOUTS = {
  connectTimeout: 5000,
  // A server that vanishes without closing the socket would otherwise hide its successor.
  socketTimeout: 5000,
  disconnectTimeout: 500,
} satisfies RedisOptions

const ONE_MASTER = {
  ...TIMEOUTS,
  retryStrategy: retryDelay,
  maxRetriesPerRequest: 2,
  // The master has become a replica. A new connection finds the new one, by DNS or by Sentinel.
  reconnectOnError: (error) => error.message.includes('READONLY'),
} satisfies RedisOptions

/** A connection to `place`. A client that it opens finds its way back after any outage. */
export function connectTo(place: Place, tls: Tls): Connection {
  switch (place.kind) {
    case 'url': {
      const openAsCluster = () => openCluster(place.servers, tls)
      return new Connection(openServer(place.servers[0], tls), { owned: true, openAsCluster })
    }
    case 'cluster':
      return new Connection(openCluster(place.servers, tls), { owned: true })
    case 'sentinel':
      return new Connection(openSentinel(place, tls), { owned: true })
    case 'client':
      if (!place.client.isCluster) watchSentinels(place.client as Redis)
      return new Connection(place.client)
  }
}

function openServer(server: Endpoint, tls: Tls): Redis {
  const { secure, ...address } = server
  return openMaster({ ...address, tls: secure ? tlsByHost([server], tls)(server.host) : undefined })
}

function openSentinel({ servers, master }: SentinelPlace, tls: Tls): Redis {
  const [first] = servers
  const tlsFor = first.secure ? tlsByHost(servers, tls) : undefined
  const client = openMaster({
    ...master,
    sentinels: servers.map(({ host, port, family }) => ({ host, port, family })),
    sentinelUsername: first.username,
    sentinelPassword: first.password,
    sentinelRetryStrategy: retryDelay,
    sentinelCommandTimeout: 2000,
    ...(tlsFor && sentinelTls(tlsFor)),
  })
  watchSentinels(client, tlsFor)
  return client
}

function openMaster(options: RedisOptions): Redis {
  const client = new Redis({ ...ONE_MASTER, ...options })
  // When Redis refuses the database, ioredis would carry on in database 0.
  return client.on('error', (error: Error & { command?: { name: string } }) => {
    if (error.command?.name === 'select') client.disconnect(true)
  })
}

/** ioredis has one set of TLS settings for all Sentinels, and keeps this method to itself. */
const DialsSentinels = SentinelConnector as unknown as new (
  options: unknown,
) => AbstractConnector &
  Pick<SentinelConnector, 'connect'> & {
    connectToSentinel(sentinel: SentinelAddress, options?: RedisOptions): Redis
  }

function sentinelTls(tlsFor: TlsFor): RedisOptions {
  return {
    enableTLSForSentinelMode: true,
    tls: {},
    // What this returns for the master goes to `tls.connect`.
    natMap(key) {
      const address = splitAddress(key)
      return { ...address, ...tlsFor(address.host) }
    },
    Connector: class extends DialsSentinels {
      override connectToSentinel(sentinel: SentinelAddress, options?: RedisOptions): Redis {
        return super.connectToSentinel(sentinel, { ...options, tls: tlsFor(sentinel.host) })
      }
    },
  }
}

function openCluster(listed: Endpoints, tls: Tls): Cluster {
  const [{ username, password, family, secure }] = listed
  const tlsFor = secure ? tlsByHost(listed, tls) : undefined
  const nodeAt = ({ host = '', port = 0 }: RedisOptions | Endpoint) => ({
    host,
    port,
    tls: tlsFor?.(host),
  })

  const seeds = listed.map(nodeAt)
  const cluster = new Cluster(seeds, {
    clusterRetryStrategy: retryDelay,
    // ioredis would replace names with addresses, and give up if one name did not resolve.
    dnsLookup: (host, done) => done(null, host),
    // What this returns becomes the options of that node's client.
    ...(tlsFor && { natMap: (key: string) => nodeAt(splitAddress(key)) }),
    redisOptions: { ...TIMEOUTS, username, password, family },
  })

  // ioredis starts afresh from `seeds`, and the listed nodes may have left the cluster by then.
  cluster.on('refresh', () => {
    const known = cluster.nodes().map(({ options }) => nodeAt(options))
    if (known.length > 0) seeds.splice(listed.length, seeds.length, ...known)
    else cluster.emit('error', new Error('the cluster names no address for any slot'))
  })
  // It does so only once all nodes have dropped out, which a replica that it never used cannot do.
  cluster.on('-node', () => {
    if (cluster.status !== 'ready' || cluster.nodes('master').length > 0) return
    cluster.refreshSlotsCache((error) => {
      if (error && cluster.status === 'ready') cluster.disconnect(true)
    })
  })
  return cluster
}

function splitAddress(key: string): { host: string; port: number } {
  const colon = key.lastIndexOf(':')
  return { host: key.slice(0, colon), port: Number(key.slice(colon + 1)) }
}
