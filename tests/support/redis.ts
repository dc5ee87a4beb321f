import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort } from './ports.ts'

const host = '127.0.0.1'
const SLOTS = 16_384

const running = new Set<ChildProcess>()
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL')
})

export type RedisServer = Awaited<ReturnType<typeof startRedis>>

/** One redis-server on loopback, in a folder of its own. `config` holds lines of redis.conf. */
export async function startRedis(config: string[] = [], flags: string[] = []) {
  const dir = await mkdtemp(join(tmpdir(), 'sess-redis-'))
  const file = join(dir, 'redis.conf')
  let port: number
  let child: ChildProcess
  // Another test file can take the port between our check and the server's bind.
  for (let attempt = 1; ; attempt++) {
    port = await freePort()
    const defaults = flags.includes('--sentinel') ? [] : ['save ""', 'repl-diskless-sync-delay 0']
    const lines = [`bind ${host}`, `port ${port}`, `dir "${dir}"`, ...defaults, ...config]
    await writeFile(file, lines.join('\n'))
    try {
      child = await launch([file, ...flags])
      break
    } catch (error) {
      if (attempt < 10 && /already in use/i.test(String(error))) continue
      await rm(dir, { recursive: true, force: true })
      throw error
    }
  }

  async function kill() {
    if (!running.has(child)) return
    child.kill('SIGKILL')
    await once(child, 'exit')
  }

  return {
    host,
    port,
    url: `redis://${host}:${port}`,
    /** Runs one command through redis-cli and returns what it printed. */
    async cli(...command: (string | number)[]) {
      const args = ['-h', host, '-p', port, ...command].map(String)
      return (await promisify(execFile)('redis-cli', args)).stdout.trim()
    },
    /** Stops the process without closing its sockets, as a long pause or a dead network would. */
    freeze: () => void child.kill('SIGSTOP'),
    thaw: () => void child.kill('SIGCONT'),
    /** Crashes the server and keeps its folder. */
    kill,
    /** Starts it again on the same port, with whatever it had saved. */
    async restart() {
      await kill()
      child = await launch([file, ...flags])
    },
    async stop() {
      await kill()
      await rm(dir, { recursive: true, force: true })
    },
  }
}

export type RedisCluster = Awaited<ReturnType<typeof startCluster>>

/**
 * `shards` masters that share the slots, each with a replica if `replicas` is set, and `empty`
 * masters that have no slot yet. `config` holds further lines of redis.conf.
 */
export function startCluster({ shards = 3, empty = 0, replicas = false, config = [] } = {}) {
  const lines = [
    'cluster-enabled yes',
    // Failover tests need a quick verdict. For the others a busy machine must not look like a fault.
    `cluster-node-timeout ${replicas ? 1500 : 30_000}`,
    'cluster-replica-validity-factor 0',
    'cluster-allow-replica-migration no',
    'repl-ping-replica-period 1',
    ...config,
  ]
  return startGroup(async (start) => {
    const startMany = (length: number) => Promise.all(Array.from({ length }, () => start(lines)))
    const masters = await startMany(shards + empty)
    const standbys = await startMany(replicas ? shards : 0)
    const servers = [...masters, ...standbys]
    const bound = (index: number) => Math.floor((SLOTS * index) / shards)
    for (const [index, master] of masters.slice(0, shards).entries()) {
      await master.cli('cluster', 'set-config-epoch', index + 1)
      await master.cli('cluster', 'addslotsrange', bound(index), bound(index + 1) - 1)
    }
    for (const [index, server] of servers.entries()) {
      for (const other of servers.slice(0, index)) {
        await server.cli('cluster', 'meet', host, other.port)
      }
    }
    for (const [index, standby] of standbys.entries()) {
      const id = await masters[index].cli('cluster', 'myid')
      await until(standby, ['cluster', 'replicate', id], /^OK/)
    }
    for (const standby of standbys) await until(standby, ['info'], /master_link_status:up/)
    for (const server of servers) {
      await until(server, ['cluster', 'info'], /cluster_state:ok/)
      await until(server, ['cluster', 'nodes'], RegExp(`(master.*){${masters.length}}`, 's'))
      await until(server, ['cluster', 'nodes'], RegExp(`(slave.*){${standbys.length}}`, 's'))
    }
    return { masters, replicas: standbys, nodes: servers.map(({ port }) => ({ host, port })) }
  })
}

/** Opens a slot's move from one master to another, whose further steps a test takes one by one. */
export async function beginMove(slot: number | string, from: RedisServer, to: RedisServer) {
  const ok = async (server: RedisServer, ...command: (string | number)[]) => {
    const output = await server.cli(...command)
    if (!/^(OK|NOKEY)/.test(output)) throw new Error(`${command} gave ${output}`)
  }
  const [fromId, toId] = await Promise.all([from, to].map((node) => node.cli('cluster', 'myid')))
  await ok(to, 'cluster', 'setslot', slot, 'importing', fromId)
  await ok(from, 'cluster', 'setslot', slot, 'migrating', toId)
  return {
    async moveKeys() {
      const keys = (await from.cli('cluster', 'getkeysinslot', slot, 10_000)).match(/.+/g)
      if (keys) await ok(from, 'migrate', to.host, to.port, '', 0, 30_000, 'keys', ...keys)
    },
    async finish() {
      for (const master of [to, from]) await ok(master, 'cluster', 'setslot', slot, 'node', toId)
    },
  }
}

/**
 * A master, its replica, and one Sentinel that knows them as `name`. With `bystander` there is a
 * second replica, which is never promoted. A failover does not end until that one has followed.
 */
export function startSentinel({ bystander = false, failoverTimeout = 5000 } = {}) {
  const name = 'sessions'
  return startGroup(async (start) => {
    const master = await start([])
    const replicaOf = `replicaof ${host} ${master.port}`
    const replicas = [await start([replicaOf])]
    if (bystander) replicas.push(await start([replicaOf, 'replica-priority 0']))
    for (const replica of replicas) await until(replica, ['info'], /master_link_status:up/)
    const sentinel = await start(
      [
        `sentinel monitor ${name} ${host} ${master.port} 1`,
        `sentinel down-after-milliseconds ${name} 2000`,
        `sentinel failover-timeout ${name} ${failoverTimeout}`,
      ],
      ['--sentinel'],
    )
    const linked = RegExp(`(master-link-status\\sok.*){${replicas.length}}`, 's')
    await until(sentinel, ['sentinel', 'replicas', name], linked)
    return {
      name,
      master,
      replica: replicas[0],
      bystander: replicas[1],
      sentinel,
      sentinels: [{ host, port: sentinel.port }],
      /** Orders a failover, and returns once the Sentinel names the replica as the master. */
      async failOver() {
        await until(sentinel, ['sentinel', 'failover', name], /^OK/)
        const promoted = RegExp(`\\s${replicas[0].port}$`)
        await until(sentinel, ['sentinel', 'get-master-addr-by-name', name], promoted)
      },
    }
  })
}

/** Redis replicates in the background, and a failover loses what has not arrived. */
export async function replicated(master: RedisServer, replica: RedisServer) {
  const offset = (info: string) => Number(/master_repl_offset:(\d+)/.exec(info)[1])
  const written = offset(await master.cli('info', 'replication'))
  await until(replica, ['info', 'replication'], { test: (info) => offset(info) >= written })
}

/** Gives a group of servers one `stop`, which also runs if the group fails to form. */
async function startGroup<Group>(form: (start: typeof startRedis) => Promise<Group>) {
  const servers: RedisServer[] = []
  const stop = async () => void (await Promise.all(servers.map((server) => server.stop())))
  try {
    const group = await form(async (config, flags) => {
      const server = await startRedis(config, flags)
      servers.push(server)
      return server
    })
    return { ...group, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

/** Trusts the server's own log, as an answer on the port could come from another test's server. */
function launch(args: string[]) {
  return new Promise<ChildProcess>((resolve, reject) => {
    const child = spawn('redis-server', args)
    running.add(child)
    let log = ''
    const read = (chunk: Buffer) => {
      log += chunk
      if (/Ready to accept connections|\+monitor master/.test(log)) resolve(child)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.on('error', reject)
    child.on('exit', () => running.delete(child))
    child.on('close', () => reject(new Error(`redis-server did not start:\n${log}`)))
  })
}

async function until(server: RedisServer, command: string[], expected: Pick<RegExp, 'test'>) {
  const giveUpAt = Date.now() + 45_000
  for (;;) {
    const output = await server.cli(...command)
    if (expected.test(output)) return
    if (Date.now() > giveUpAt) throw new Error(`${command} never gave ${expected}:\n${output}`)
    await sleep(50)
  }
}
