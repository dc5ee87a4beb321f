import type {
  Data,
  FlashMessages,
  Layout,
  Meta,
  SessionEntries,
  SessionRecord,
} from '../contracts/formats.ts'
import { getOwn, setOwn } from './own.ts'

/** Not `flash`, where connect-flash keeps its own. */
const KEY = 'sess.flash'

export type FlashLayout = NonNullable<Layout['flash']>

/** A message has an ID, so that taking it cannot remove a later one with the same text. */
export type FlashChange =
  | {
      readonly kind: 'flash-added'
      readonly type: string
      readonly id: string
      readonly text: string
    }
  | { readonly kind: 'flash-taken'; readonly type: string; readonly ids: readonly string[] }

export const nativeFlash: FlashLayout = {
  add(session, type, message) {
    const waiting = { ...stored(session) }
    setOwn(waiting, type, [...listOf(waiting, type), message])
    session.set(KEY, waiting)
  },

  take(session, type) {
    const waiting = stored(session)
    const { [type ?? '']: _, ...others } = waiting
    const remains = type !== undefined && Object.keys(others).length > 0
    session.set(KEY, remains ? others : undefined)
    return type === undefined ? waiting : { [type]: listOf(waiting, type) }
  },
}

/** Applies `change` to the record's data, and returns its new meta. */
export function applyFlashChange(
  { data, meta }: SessionRecord,
  change: FlashChange,
  format: { readonly flash: FlashLayout; readonly keepsMeta: boolean },
): Meta {
  const { type } = change
  const session = entriesOf(data)
  // A layout can only add and take, so this looks at the messages by taking them from a view.
  const texts = listOf(format.flash.take({ get: session.get, set() {} }, type), type)
  const ids = flashIdsOf(meta, type, texts)
  if (change.kind === 'flash-added') {
    format.flash.add(session, type, change.text)
    ids.push(change.id)
  } else {
    for (const id of change.ids) {
      const index = ids.indexOf(id)
      if (index === -1) continue
      ids.splice(index, 1)
      texts.splice(index, 1)
    }
    format.flash.take(session, type)
    for (const text of texts) format.flash.add(session, type, text)
  }
  return format.keepsMeta ? withFlashIds(meta, type, ids) : meta
}

/** A message from a format with no room for IDs, or from the first release, goes by its text. */
export function flashIdsOf(meta: Meta, type: string, texts: readonly string[]): string[] {
  const ids = listOf(meta.flashIds ?? {}, type)
  return texts.map((text, index) => ids[index] ?? text)
}

export function listOf(byType: FlashMessages, type: string): string[] {
  return [...((getOwn(byType, type) ?? []) as string[])]
}

function withFlashIds({ flashIds: earlier, ...meta }: Meta, type: string, ids: string[]): Meta {
  const flashIds = { ...earlier }
  setOwn(flashIds, type, ids.length > 0 ? ids : undefined)
  return Object.keys(flashIds).length > 0 ? { ...meta, flashIds } : meta
}

function stored(session: SessionEntries): FlashMessages {
  return (session.get(KEY) ?? {}) as FlashMessages
}

function entriesOf(data: Data): SessionEntries {
  return { get: (key) => getOwn(data, key), set: (key, value) => setOwn(data, key, value) }
}
