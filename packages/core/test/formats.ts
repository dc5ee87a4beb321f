import { randomUUID } from 'node:crypto'

/** Like another system's serializer, it keeps only the data and the ID, and accepts any spacing. */
export const bareSerializer = {
  keepsMeta: false,
  stringify: ({ data, meta }) => JSON.stringify({ id: meta.id, data }),
  parse(text) {
    const { id, data } = JSON.parse(text)
    return { data, meta: id === undefined ? {} : { id } }
  },
}

/** Like another system's IDs, these are part of their store keys. */
export const plainIds = { generate: () => randomUUID(), storeKey: (id) => `session:${id}` }

/** Like another system's layout, it keeps a CSRF secret among the data. */
export const csrfInData = {
  csrf: { key: 'csrf', issue: () => new Uint8Array(32), accepted: () => [] },
}
