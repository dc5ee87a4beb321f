import type { Data, Meta, SessionRecord } from '../contracts/formats.ts'
import { applyFlashChange, type FlashChange } from '../records/flash.ts'
import type { RecordFormat, Revision } from '../records/record-format.ts'
import { type IdChange, metaAfterIdChange } from './id-change.ts'

/**
 * One thing that a request did, recorded as it happened. Changes to plain data are not in this
 * list: a commit finds those by comparing.
 */
export type Change =
  | IdChange
  | FlashChange
  /** The handler gave the session a lifetime of its own, which its cookie has to show. */
  | { readonly kind: 'lifetime'; readonly meta: Meta }
  /** The engine's own notes on the session, worth a write but not an error. */
  | { readonly kind: 'upkeep'; readonly meta: Meta }
  /** Move the deadline, or store a new session although it is empty. */
  | { readonly kind: 'touch' }
  /** Write the record although it is unchanged. */
  | { readonly kind: 'rewrite' }
  /** Send the cookie although it is unchanged. */
  | { readonly kind: 'reissue' }

/** What a request has done up to one moment. A commit works from this while the handler runs on. */
export interface Draft {
  /** A shallow copy of the handler's data. */
  readonly data: Data
  readonly changes: readonly Change[]
  /** Whom the data name. */
  readonly user: string | undefined
}

/** Whether `changes` have one of this kind that concerns the session's newest ID. */
export function has(changes: readonly Change[], kind: Change['kind']): boolean {
  for (let index = changes.length - 1; index >= 0; index--) {
    const found = changes[index]?.kind
    if (found === kind) return true
    if (found === 'id') return false
  }
  return false
}

/** `record` after `changes`. It may reuse the record's data. */
export function replay(
  record: SessionRecord,
  changes: readonly Change[],
  format: RecordFormat,
): SessionRecord {
  let { data, meta } = record
  for (const change of changes) {
    if (change.kind === 'id') {
      const { keeps } = change
      data = Object.fromEntries(Object.entries(data).filter(([key]) => keeps?.(key)))
      meta = metaAfterIdChange(meta, change)
    } else if (isFlashChange(change)) {
      meta = applyFlashChange({ data, meta }, change, format)
    } else if ('meta' in change) {
      meta = { ...meta, ...change.meta }
    }
  }
  return { data, meta }
}

/** The meta of `base` after `changes`. A new session has no base. */
export function metaAfter(
  base: Revision | undefined,
  changes: readonly Change[],
  format: RecordFormat,
): Meta {
  const meta = base?.meta ?? {}
  if (changes.length === 0) return meta
  const data = base && changes.some(isFlashChange) ? format.parse(base.text).data : {}
  return replay({ data, meta }, changes, format).meta
}

export function isFlashChange(change: Change): change is FlashChange {
  return change.kind === 'flash-added' || change.kind === 'flash-taken'
}

export function isIdChange(change: Change): change is IdChange {
  return change.kind === 'id'
}
