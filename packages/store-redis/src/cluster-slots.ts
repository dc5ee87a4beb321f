export const SLOT_COUNT = 16_384

/** What a cluster node says of itself. Its view of other nodes can be out of date. */
export interface OwnSlots {
  /** The node's ID and its epoch, which rises when it takes a slot from another node. */
  readonly version: string
  /** The slots whose keys are all on this node. */
  readonly settled: Set<number>
  /** The slots whose keys are on their way to it. */
  readonly arriving: number[]
}

/** Reads the `myself` line in a reply to CLUSTER NODES. */
export function parseOwnSlots(reply: Buffer): OwnSlots {
  const lines = String(reply).split(/\r?\n/)
  const own = lines.map((line) => line.split(' ')).find(([, , flags]) => flags?.includes('myself'))
  const [id, , , , , , epoch, , ...entries] = own ?? []
  const settled = new Set<number>()
  const arriving: number[] = []
  // Ranges come first, as `5` or `0-99`. Moves follow, as `[5->-target]` or `[5-<-source]`.
  for (const entry of entries) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(entry) ?? []
    for (let slot = Number(first); slot <= Number(last); slot++) settled.add(slot)
    const [, moving, direction] = /^\[(\d+)-([<>])-/.exec(entry) ?? []
    if (direction === '>') settled.delete(Number(moving))
    if (direction === '<') arriving.push(Number(moving))
  }
  return { version: `${id} ${epoch}`, settled, arriving }
}
