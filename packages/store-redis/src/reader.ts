import { setImmediate } from 'node:timers'
import type { StoredRecord } from '@sess/core'
import { Read } from './commands.ts'
import type { Connection } from './connection.ts'
import { parseRecord } from './format.ts'

type Found = StoredRecord | undefined
export type Reader = (key: string, giveUpAt: number) => Promise<Found>

/** Keeps one command from holding up Redis, and one reply from holding up Node. */
const MAX_BATCH = 100

interface Batch {
  readonly keys: string[]
  readonly resolvers: ((found: Found | Promise<Found>) => void)[]
  giveUpAt: number
}

/**
 * Sends one MGET for the reads of an event-loop turn: most of what ioredis costs is per command.
 * A server in cluster mode refuses an MGET that spans slots, and gets one GET for each key.
 */
export function createReader(connection: Connection): Reader {
  let open: Batch | undefined
  let hasSlots = false

  const readOne: Reader = (key, giveUpAt) =>
    connection.send(new Read('GET', [key], parseRecord), giveUpAt)

  function send(batch: Batch): void {
    if (open === batch) open = undefined
    const { keys, resolvers, giveUpAt } = batch
    const read = new Read('MGET', keys, (values: (Buffer | null)[]) => {
      for (const [index, resolve] of resolvers.entries()) {
        resolve(parseRecord(values[index] ?? null))
      }
    })
    connection.send(read, giveUpAt).catch((error: Error) => {
      const spansSlots = /CROSSSLOT|TRYAGAIN/.test(error.message)
      hasSlots ||= spansSlots
      for (const [index, resolve] of resolvers.entries()) {
        resolve(spansSlots ? readOne(keys[index] as string, giveUpAt) : Promise.reject(error))
      }
    })
  }

  return (key, giveUpAt) => {
    if (hasSlots || connection.client.isCluster) return readOne(key, giveUpAt)
    if (!open || open.keys.length === MAX_BATCH) {
      open = { keys: [], resolvers: [], giveUpAt }
      setImmediate(send, open)
    }
    const batch = open
    batch.keys.push(key)
    if (giveUpAt > batch.giveUpAt) batch.giveUpAt = giveUpAt
    return new Promise((resolve) => batch.resolvers.push(resolve))
  }
}
