import { Buffer, isUtf8 } from 'node:buffer'
import { invalidOption } from '@sess/core'

/** A setting is text, or a PHP array of it. */
export type Query = Map<string, string | Map<string, string>>

/**
 * Reads a query as PHP's `parse_str` does, which is how phpredis gets its settings. The last of a
 * name wins, and `name[]` or `name[key]` makes an array.
 */
export function parseQuery(text: string): Query {
  const query: Query = new Map()
  for (const pair of text.split('&')) {
    const [left = '', ...right] = pair.split('=')
    const value = decode(right.join('='))
    const [, name = '', key] = /^ *(?:([^[]*)(?:\[([^\]]*)\].*)?$)?/s.exec(decode(left)) ?? []
    if (key === undefined) {
      query.set(name, value)
      continue
    }
    const earlier = query.get(name)
    const array = earlier instanceof Map ? earlier : new Map<string, string>()
    query.set(name, array.set(key || nextIndex(array), value))
  }
  return query
}

function nextIndex(array: Map<string, string>): string {
  const indexes = [...array.keys()].filter((key) => /^(?:0|[1-9]\d*)$/.test(key)).map(Number)
  return String(Math.max(-1, ...indexes) + 1)
}

/** As `urldecode`, which leaves a stray `%` as it is. */
function decode(text: string): string {
  return text.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const bytes = Buffer.from(escapes.replaceAll('%', ''), 'hex')
    if (isUtf8(bytes)) return bytes.toString()
    throw invalidOption('redis', 'has an escape that is not UTF-8. Write a literal "%" as %25.')
  })
}
