import type { Edit, Revision } from '../backends/backend.ts'
import type { Data, Meta } from '../contracts/formats.ts'
import { getOwn, setOwn } from '../records/own.ts'
import type { Records } from '../records/records.ts'

/** What one request did to a session. */
export interface Changes {
  readonly base: Revision
  readonly own: Revision
  readonly patch: Meta | undefined
  /** Runs last, on the merged data. */
  readonly update: ((data: Data) => void) | undefined
}

/** The edit that puts a request's changes, key by key, on top of whatever is stored by then. */
export function merging(records: Records, { base, own, patch, update }: Changes): Edit {
  let keys: string[] | undefined
  return (current) => {
    if (current.text === base.text && !update) {
      records.checkSize(own.text)
      return own
    }
    const { data, meta: storedMeta } = records.parse(current.text)
    if (own.text !== base.text) {
      // Parsed anew each time: `update` may change these objects, and it may run again.
      const mine = records.parse(own.text).data
      keys ??= records.changedKeys(records.parse(base.text).data, mine)
      for (const key of keys) setOwn(data, key, getOwn(mine, key))
    }
    update?.(data)
    const meta = { ...storedMeta, ...patch }
    return { text: records.checkSize(records.stringify({ data, meta }, current.text)), meta }
  }
}
