import { setTimeout as sleep } from 'node:timers/promises'
import type { Cluster, Redis } from 'ioredis'
import { type OwnSlots, parseOwnSlots, SLOT_COUNT } from './cluster-slots.ts'
import { Read } from './commands.ts'
import { Connection } from './connection.ts'
import { failure } from './failure.ts'

const PAGE_SIZE = '500'
/** A scan has no deadline of its own, and must not hang on a server or a slot that is stuck. */
const STEP_TIMEOUT = 10_000
const PAUSE = 100

interface Master {
  readonly connection: Connection
  readonly slots: OwnSlots
}

/** The keys that start with `prefix`, without it, from every master. */
export async function* scanKeys(connection: Connection, prefix: string): AsyncGenerator<string[]> {
  const isCluster = connection.client.isCluster || (await isClusterNode(connection))
  yield* isCluster ? scanCluster(connection, prefix) : scanServer(connection, prefix)
}

/**
 * A slot is done once a master has held all of it from before a scan until after. A slot that moves
 * meanwhile is left for the next round, so a resharding need not end for the scan to.
 */
async function* scanCluster(connection: Connection, prefix: string): AsyncGenerator<string[]> {
  const remaining = new Set(Array(SLOT_COUNT).keys())
  for (let progressAt = Date.now(); ; await sleep(PAUSE)) {
    const masters = await findMasters(connection)
    const arriving = new Set(masters.flatMap(({ slots }) => slots.arriving))
    for (const { connection: master, slots: before } of masters) {
      const due = [...before.settled].filter((slot) => remaining.has(slot) && !arriving.has(slot))
      if (due.length === 0) continue
      yield* scanServer(master, prefix)
      const after = await ownSlots(master)
      // A slot may have left and come back.
      if (after.version !== before.version) continue
      for (const slot of due) {
        if (after.settled.has(slot) && remaining.delete(slot)) progressAt = Date.now()
      }
    }
    if (remaining.size === 0) return
    if (Date.now() - progressAt > STEP_TIMEOUT) {
      const [slot] = remaining
      throw failure(new Error(`slot ${slot} is still moving, or its master does not answer`))
    }
    yield []
  }
}

/** The masters that answer. */
async function findMasters(connection: Connection): Promise<Master[]> {
  if (!connection.client.isCluster) {
    const slots = await ownSlots(connection)
    if (slots.settled.size === SLOT_COUNT) return [{ connection, slots }]
    if (!connection.switchToCluster()) throw failure(new Error('this node has only some slots'))
  }
  const cluster = connection.client as Cluster
  await connection.ready(Date.now() + STEP_TIMEOUT)
  // ioredis forgets a master whose connection has dropped.
  await inTime(
    new Promise<void>((resolve, reject) => {
      cluster.refreshSlotsCache((error) => (error ? reject(failure(error)) : resolve()))
    }),
  )
  const answers = await Promise.allSettled(
    cluster.nodes('master').map(async (node) => {
      const master = new Connection(node)
      return { connection: master, slots: await ownSlots(master) }
    }),
  )
  const masters = answers.flatMap((answer) => (answer.status === 'fulfilled' ? [answer.value] : []))
  if (masters.length === 0 && answers[0]?.status === 'rejected') throw answers[0].reason
  return masters
}

function ownSlots(node: Connection): Promise<OwnSlots> {
  return ask(node, new Read('CLUSTER', ['NODES'], parseOwnSlots))
}

/** Asks with HELLO, which no ACL can forbid. A proxy that lacks it stands for one server. */
async function isClusterNode(connection: Connection): Promise<boolean> {
  const decode = (facts: object) => Object.values(facts).some((fact) => `${fact}` === 'cluster')
  try {
    return await ask(connection, new Read('HELLO', [], decode))
  } catch (error) {
    if (((error as Error).cause as Error | undefined)?.name === 'ReplyError') return false
    throw error
  }
}

async function* scanServer(connection: Connection, prefix: string): AsyncGenerator<string[]> {
  const client = connection.client as Redis
  const pattern = `${prefix.replace(/[\\*?[\]]/g, '\\$&')}*`
  const prefixBytes = Buffer.byteLength(prefix)
  const decode = ([next, keys]: [Buffer, Buffer[]]) => ({
    next: next.toString(),
    keys: keys.map((key) => key.toString('utf8', prefixBytes)),
    socket: client.stream,
  })

  let cursor = '0'
  let cursorSocket: unknown
  for (;;) {
    const read = new Read('SCAN', [cursor, 'MATCH', pattern, 'COUNT', PAGE_SIZE], decode)
    const { next, keys, socket } = await ask(connection, read)
    // Also when empty: among many foreign keys, the next match may be more than a timeout away.
    yield keys
    // After a restart or a failover the cursor means something else, and keys would be skipped.
    const startOver = cursor !== '0' && socket !== cursorSocket
    if (next === '0' && !startOver) return
    cursor = startOver ? '0' : next
    cursorSocket = socket
  }
}

function ask<Reply, Result>(connection: Connection, read: Read<Reply, Result>): Promise<Result> {
  return inTime(connection.send(read, Date.now() + STEP_TIMEOUT))
}

function inTime<T>(step: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(failure(new Error('no answer during a scan')))
    const timer = setTimeout(giveUp, STEP_TIMEOUT)
    step.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
