import { messageOf, SessionError } from '../contracts/errors.ts'
import type { Data } from '../contracts/formats.ts'
import type { SessionOptions } from '../contracts/options.ts'
import type { SessionValues } from '../contracts/session.ts'

/** Whose data these are, or `undefined` for a visitor's. */
export type UserOf = (data: Data) => string | undefined

/** The `user` option, with errors that name it. */
export function userOption(user: NonNullable<SessionOptions['user']>): UserOf {
  return (data) => {
    let id: unknown
    try {
      id = user(data as SessionValues)
    } catch (cause) {
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        `The "user" option threw: ${messageOf(cause)}. It must accept any session's data, empty too, as in (data) => data.user?.id.`,
        { cause },
      )
    }
    return userText(id, 'The "user" option must return')
  }
}

/** `undefined` for nobody. `subject` opens the error for anything else, such as a whole user. */
export function userText(user: unknown, subject: string): string | undefined {
  if (user === undefined || user === null || user === '') return undefined
  if (typeof user === 'string') return user
  if (typeof user === 'bigint' || Number.isFinite(user)) return String(user)
  const text = ownText(user)
  if (text) return text
  throw new SessionError(
    'SESS_INVALID_ARGUMENT',
    `${subject} a user's ID as a string, a number or an object with a text form of its own, not ${kindOf(user)}.`,
  )
}

/** The text of an ObjectId and the like. Lists and bytes have one too, which two IDs could share. */
function ownText(user: unknown): string | undefined {
  if (typeof user !== 'object' || user === null) return undefined
  if (Array.isArray(user) || ArrayBuffer.isView(user) || user instanceof Date) return undefined
  const text: unknown = typeof user.toString === 'function' ? user.toString() : undefined
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined
}

function kindOf(user: unknown): string {
  if (typeof user === 'number') return String(user)
  if (user instanceof Promise) return 'a promise'
  return `a value of type ${typeof user}`
}
