import type { Edit } from '../backends/backend.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import { getOwn, setOwn } from '../records/own.ts'
import type { RecordFormat, Revision } from '../records/record-format.ts'
import { type Change, type Draft, metaAfter, replay } from './changes.ts'

/** The draft as the next revision of `base`, supposing that nobody else has written. */
export function revisionOf(
  draft: Draft,
  base: Revision | undefined,
  format: RecordFormat,
  identity?: Meta,
): Revision {
  const meta = withIdentity(metaAfter(base, draft.changes, format), identity)
  // Values that did not change keep the spelling that another system gave them.
  return { text: format.stringify({ data: draft.data, meta }, base?.text), meta }
}

/** One request's part in a write. */
export interface Contribution {
  readonly base: Revision
  /** The request's own revision of `base`. */
  readonly own: Revision
  readonly changes: readonly Change[]
  /** What a new ID adds to the meta. */
  readonly identity?: Meta
  /** The handler's `update`, which runs last. */
  readonly update?: ((data: Data) => void) | undefined
}

/**
 * The edit that puts what a request did on top of whatever is stored by then: it replays the
 * recorded changes, and sets the keys that differ beyond those.
 */
export function editOf(contribution: Contribution, format: RecordFormat): Edit {
  const { base, own, changes, identity, update } = contribution
  let changedKeys: string[] | undefined
  return (current) => {
    if (current.text === base.text && !update) return format.checkSize(own)
    const { data, meta: replayed } = replay(format.parse(current.text), changes, format)
    // Parsed anew each time: `update` may change these objects, and it may run again.
    const mine = format.parse(own.text).data
    changedKeys ??= format.changedKeys(replay(format.parse(base.text), changes, format).data, mine)
    for (const key of changedKeys) setOwn(data, key, getOwn(mine, key))
    update?.(data)
    const meta = withIdentity(replayed, identity)
    return format.checkSize({ text: format.stringify({ data, meta }, current.text), meta })
  }
}

function withIdentity(meta: Meta, identity: Meta | undefined): Meta {
  return identity ? { createdAt: Date.now(), ...meta, ...identity } : meta
}
