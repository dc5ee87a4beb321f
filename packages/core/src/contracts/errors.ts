const STATUS = {
  SESS_INVALID_OPTION: 500,
  SESS_INVALID_ARGUMENT: 500,
  SESS_UNSUPPORTED: 500,
  SESS_ALREADY_MOUNTED: 500,
  SESS_RESERVED_KEY: 500,
  SESS_UNSERIALIZABLE: 500,
  SESS_TOO_LARGE: 500,
  SESS_COOKIE_TOO_LARGE: 500,
  SESS_HEADERS_SENT: 500,
  SESS_UNREADABLE: 500,
  SESS_ENDED: 401,
  SESS_STORE_FAILED: 503,
  SESS_STORE_TIMEOUT: 503,
} as const

/** The stable part of an error. Messages may be reworded; codes are not. */
export type SessionErrorCode = keyof typeof STATUS

/** Every error that @sess raises. None holds a session ID or a secret. */
export class SessionError extends Error {
  override readonly name = 'SessionError'
  readonly code: SessionErrorCode
  /** The HTTP status that fits, under the name that Express and Koa read. */
  readonly status: number
  /** The same status, under the name that Fastify reads. */
  readonly statusCode: number
  /** The message is for logs. Without this property, NestJS would not keep the status. */
  readonly expose = false

  constructor(code: SessionErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
    this.status = this.statusCode = STATUS[code]
  }

  /** Also recognises errors from a second copy of this package, such as its CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): value is SessionError {
    return (value as Partial<Error> | null | undefined)?.name === 'SessionError'
  }
}

export function messageOf(error: unknown): string {
  // Node reports a refused dual-stack connection as an AggregateError with no message.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}
