import { randomUUID } from 'node:crypto'
import { createSessions } from '@sess/node'
import { redisStore } from '@sess/store-redis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startPair } from '../processes/servers.ts'
import { secret } from '../support/http.ts'
import { lacks } from '../support/programs.ts'
import {
  beginMove,
  type RedisServer,
  replicated,
  startCluster,
  startSentinel,
} from '../support/redis.ts'
import { type Span, startTraffic } from './traffic.ts'

/** How many requests in a row must succeed before and after each fault. */
const STREAK = 600
/** How long an app may take to hear of a new master on a busy machine. */
const NOTICE = 1000

async function serving(starting) {
  const servers = await starting
  onTestFinished(servers.stop)
  return servers
}

/** Two apps on one store, with visitors. */
async function startSite(options: object) {
  return startTraffic(await startPair({ kind: 'redis', options }))
}

/** Opens a span outside of which the replica is known to have every acknowledged write. */
async function beginRisk(master: RedisServer, replica: RedisServer): Promise<Span> {
  const from = performance.now()
  await replicated(master, replica)
  return { from, to: Infinity }
}

/** Repeats `move` in the background. The result ends that, and gives the number of moves. */
function keepMoving(move: (turn: number) => Promise<boolean>) {
  let moves = 0
  let going = true
  const done = (async () => {
    for (let turn = 0; going; turn++) if (await move(turn)) moves++
  })()
  done.catch(() => {})
  onTestFinished(() => {
    going = false
  })
  return async () => {
    going = false
    await done
    return moves
  }
}

function report(counts: object) {
  console.log(`${expect.getState().currentTestName}: ${JSON.stringify(counts)}`)
}

describe.skipIf(lacks('redis'))('two apps increment and log out', () => {
  test('while their slot moves to and fro, and its target crashes in mid-move', async () => {
    // Each write reaches the system before its reply, so a killed process loses nothing.
    const config = ['appendonly yes', 'appendfsync no']
    const { masters } = await serving(startCluster({ shards: 1, empty: 1, config }))
    // The hash tag puts every session in the slot that moves.
    const options = { url: masters[0].url, prefix: `{${randomUUID()}}` }
    const slot = await masters[0].cli('cluster', 'keyslot', options.prefix)
    const traffic = await startSite(options)
    await traffic.served(STREAK)

    let slotsMoved = 0
    for (; slotsMoved < 6; slotsMoved++) {
      const [from, to] = slotsMoved % 2 === 0 ? masters : masters.toReversed()
      const move = await beginMove(slot, from, to)
      await traffic.served(STREAK / 10)
      if (slotsMoved === 0 || slotsMoved === 3) {
        await to.kill()
        await traffic.refused()
        await to.restart()
        await traffic.served(STREAK / 10)
      }
      await move.moveKeys()
      await traffic.served(STREAK / 10)
      await move.finish()
    }
    await traffic.served(STREAK)
    report({ slotsMoved, ...(await traffic.audit()) })
  })

  test('while many slots move, a master is killed, and revokeAll runs', async () => {
    const { masters, replicas } = await serving(startCluster({ replicas: true }))
    // A busy machine must not look like a fault, which would be a second failover.
    for (const node of [...masters, ...replicas]) {
      await node.cli('config', 'set', 'cluster-node-timeout', 5000)
    }
    const options = { cluster: masters.map(({ url }) => url) }
    const traffic = await startSite(options)
    await traffic.served(STREAK)

    const moveASlot = async (turn: number) => {
      const [from, to] = turn % 2 === 0 ? masters : [masters[1], masters[0]]
      const key = await from.cli('randomkey')
      if (key === '') return false
      const move = await beginMove(await from.cli('cluster', 'keyslot', key), from, to)
      // MIGRATE is refused while the cluster is down.
      await expect.poll(() => move.moveKeys().then(() => true), { timeout: 60_000 }).toBe(true)
      await move.finish()
      return true
    }
    let stopMoving = keepMoving(moveASlot)
    await traffic.served(STREAK)
    const risk = await beginRisk(masters[2], replicas[2])
    await masters[2].kill()
    risk.to = performance.now()
    await traffic.refused()
    await traffic.served(STREAK)
    let slotsMoved = await stopMoving()
    expect(await replicas[2].cli('role')).toMatch(/^master/)
    const counts = await traffic.audit([risk])

    const sessions = createSessions({ secret, store: redisStore(options), storeTimeout: '20s' })
    onTestFinished(() => sessions.close())
    const revoked = await traffic.signedIn()
    expect(revoked).toBeGreaterThan(0)
    stopMoving = keepMoving(moveASlot)
    await sessions.revokeAll()
    slotsMoved += await stopMoving()
    expect(await traffic.signedIn()).toBe(0)
    report({ slotsMoved, ...counts, revoked })
  })

  test('through a Sentinel failover that a frozen replica holds up', async () => {
    const set = await serving(startSentinel({ bystander: true, failoverTimeout: 600_000 }))
    const { name, master, replica, sentinel } = set
    await sentinel.cli('sentinel', 'set', name, 'down-after-milliseconds', 600_000)
    const traffic = await startSite({ sentinel: { name, urls: [sentinel.url] } })
    await traffic.served(STREAK)

    const risk = await beginRisk(master, replica)
    set.bystander.freeze()
    await set.failOver()
    risk.to = performance.now() + NOTICE
    await traffic.served(4 * STREAK)
    expect(await master.cli('role')).toMatch(/^master/)
    report(await traffic.audit([risk]))
  })

  test("through a Sentinel failover after the master's crash", async () => {
    const { name, master, replica, sentinel } = await serving(startSentinel())
    const traffic = await startSite({ sentinel: { name, urls: [sentinel.url] } })
    await traffic.served(STREAK)

    const risk = await beginRisk(master, replica)
    await master.kill()
    risk.to = performance.now()
    await traffic.refused()
    await traffic.served(2 * STREAK)
    report(await traffic.audit([risk]))
  })
})
