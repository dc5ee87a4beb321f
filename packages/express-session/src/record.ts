import { type Data, type Serializer, SessionError } from '@sess/core'
import { attributesOf, type Cookie, reviveCookie } from './cookie.ts'
import * as typedJson from './typed-json.ts'

/** For a session with no `maxAge` in one of our stores. A connect store has its own setting. */
export const DEFAULT_IDLE_TIMEOUT = 24 * 3600 * 1000

interface Json {
  stringify(value: unknown): string
  parse(text: string): unknown
}

/** express-session's record, with the cookie as one more key, as the engine's text. */
export class RecordFormat {
  readonly #json: Json

  readonly serializer: Serializer = {
    keepsMeta: false,
    stringify: ({ data }, { previous }) => {
      const text = this.textOf(data)
      // A store of JSON gives a date back as text. Assigning that date again is no change.
      return previous !== undefined && typedJson.withoutTypes(text) === previous ? previous : text
    },
    parse: (text) => {
      const data = this.sessionOf(text)
      return { data, meta: { idleTimeout: idleTimeoutOf(data.cookie) } }
    },
  }

  constructor(json: Json) {
    this.#json = json
  }

  /**
   * The engine compares text, so what changes with each use of a session stays out of it: the
   * cookie's `expires`, which is the record's deadline, and session-file-store's own stamp.
   */
  textOf(session: object): string {
    const { cookie, __lastAccess, ...data } = session as Data
    return this.#json.stringify({
      cookie: isRecord(cookie) ? { ...attributesOf(cookie), expires: null } : undefined,
      ...data,
    })
  }

  /** The cookie ends at `expiresAt`, or else one lifetime from now. */
  sessionOf(text: string, expiresAt?: number): Data {
    let data: unknown
    try {
      data = this.#json.parse(text)
    } catch {
      // The parser's own message quotes the text.
    }
    if (!isRecord(data)) {
      throw new SessionError(
        'SESS_UNREADABLE',
        "The session record is damaged, or is not in express-session's format.",
      )
    }
    if (isRecord(data.cookie)) data.cookie = reviveCookie(data.cookie, expiresAt)
    return data
  }
}

/** For our stores, which keep the text itself. */
export const plainRecords = new RecordFormat(JSON)

/** For connect stores, which are handed objects. */
export const typedRecords = new RecordFormat(typedJson)

export function lifetimeOf(cookie: unknown): number | undefined {
  const lifetime = (cookie as Partial<Cookie> | null | undefined)?.originalMaxAge
  return Number.isFinite(lifetime) ? Math.trunc(lifetime as number) : undefined
}

export function idleTimeoutOf(cookie: unknown): number {
  return lifetimeOf(cookie) ?? DEFAULT_IDLE_TIMEOUT
}

export function isRecord(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
