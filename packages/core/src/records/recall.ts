import type { Data, SessionRecord } from '../contracts/formats.ts'
import { Imprint } from './imprint.ts'
import { isObject } from './own.ts'
import type { Records } from './records.ts'

/** A record's text, with what is known from parsing it before. */
export interface Memo {
  readonly text: string
  parsed?: SessionRecord | 'once' | 'not plain' | undefined
}

/**
 * Parses the text of a cookie that may come again, since copying plain data is cheaper than parsing
 * them. Nothing is kept the first time, as a cookie that changes with each request never returns.
 */
export function recall(memo: Memo, records: Records): SessionRecord {
  const { parsed, text } = memo
  if (typeof parsed === 'object') return { data: copyOf(parsed.data), meta: parsed.meta }
  const record = records.parse(text)
  if (parsed === undefined) memo.parsed = 'once'
  else if (parsed === 'once')
    memo.parsed = new Imprint(record.data, text).isPlain ? records.parse(text) : 'not plain'
  return record
}

function copyOf<T>(value: T): T {
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map(copyOf) as T
  const copy: Data = { ...value }
  for (const key of Object.keys(copy)) if (isObject(copy[key])) copy[key] = copyOf(copy[key])
  return copy as T
}
