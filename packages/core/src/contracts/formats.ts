/** Session data as the engine sees them: own, enumerable, string keys. */
export type Data = Record<string, unknown>

/** What a codec found in a genuine cookie value. */
export interface Decoded {
  readonly text: string
  /** The deadline given to `encode`, or `Infinity` in a format that carries none. */
  readonly expiresAt: number
  /** The value should be issued again, for instance because an older secret made it. */
  readonly stale: boolean
}

/**
 * Turns text (an ID, or a whole session) into a cookie value and back. The engine does the
 * percent-encoding and enforces the deadline.
 */
export interface Codec {
  /** Protects `text` and `expiresAt` (whole milliseconds) and binds them to the cookie's `name`. */
  encode(text: string, name: string, expiresAt: number): string
  /**
   * Opens a value, or returns `undefined` for one that `encode` did not make under this name. It
   * never reads the clock: the engine checks the deadline.
   */
  decode(value: string, name: string): Decoded | undefined
}

/** What the engine knows about a session besides its data. Every value is plain JSON. */
export interface Meta {
  /** The session ID, in cookie-only sessions alone. A stored record never holds its ID. */
  id?: string
  /** When the absolute timeout began to run. Without it there is no absolute deadline. */
  createdAt?: number
  /** When the session got its current ID, if that was after `createdAt`. */
  rotatedAt?: number
  /** This session's own idle timeout in milliseconds. */
  idleTimeout?: number
  /** This session's own absolute timeout in milliseconds. */
  absoluteTimeout?: number
  /** This session's own choice of whether its cookie outlives the browser. */
  persistent?: boolean
  /** The user under whom the store's index lists this session. */
  user?: string
  /** The `User-Agent` of the request that signed the user in. */
  userAgent?: string
  /** The address of the request that signed the user in. */
  ip?: string
  /** The place of this login among the user's, under `maxSessionsPerUser`. Later ones are higher. */
  position?: number
  /** For a cookie-only session: the last revocations of everyone and of its user before its ID. */
  revocationsSeen?: [everyone: number, user: number]
  /** An ID for each waiting flash message, by type. */
  flashIds?: Record<string, string[]>
}

/** A session in the form that a serializer reads and writes. */
export interface SessionRecord {
  data: Data
  meta: Meta
}

/** What a serializer may need besides the record. */
export interface StringifyContext {
  /** The text that this one will replace, so that unchanged values can keep their exact spelling. */
  readonly previous?: string | undefined
  /** The engine refuses text of more bytes than this, so a serializer may stop early. */
  readonly maxSize: number
}

/** Turns a record into text and back. */
export interface Serializer {
  /**
   * Must give equal text for equal records: the engine finds a request's changes by comparing
   * text, of the whole record and of records that hold a single key. It must not change `record`.
   * A top-level key whose value is `undefined` counts as absent.
   */
  stringify(record: SessionRecord, context: StringifyContext): string
  /** Returns fresh objects on each call. Throwing makes the record a miss and an event. */
  parse(text: string): SessionRecord
  /** `false` for a format with no room for `Meta` besides `id`. What needs more is then refused. */
  readonly keepsMeta?: boolean
}

/** Makes session IDs. */
export interface IdGenerator {
  /** A new, unguessable ID. `context` is whatever the binding passed along: its request. */
  generate(context?: unknown): string
  /**
   * The store key for an ID, for formats that dictate one. By default it is the ID's SHA-256, so
   * that a leaked store signs nobody in.
   */
  storeKey?(id: string): string
}

/** Flash messages by type, oldest first. */
export type FlashMessages = Record<string, string[]>

/** The form that a CSRF token came with, for formats that bind tokens to one form. */
export interface CsrfForm {
  readonly method: string
  readonly path: string
}

/** The part of a session that a `Layout` works on. */
export interface SessionEntries {
  get(key: string): unknown
  set(key: string, value: unknown): void
}

/** Where another system keeps flash messages and CSRF secrets among the session's data. */
export interface Layout {
  readonly flash?: {
    add(session: SessionEntries, type: string, message: string): void
    /** Removes and returns the messages of one type, or all. With none, it changes nothing. */
    take(session: SessionEntries, type?: string): FlashMessages
  }
  readonly csrf?: {
    /** The data key that holds the secret. The engine drops it whenever the ID changes. */
    readonly key: string
    /** The 32 bytes to mask into a token, after storing a secret if there was none. */
    issue(session: SessionEntries): Uint8Array
    /** Each 32-byte value that an unmasked token may equal. It changes nothing. */
    accepted(session: SessionEntries, form?: CsrfForm): Uint8Array[]
  }
}
