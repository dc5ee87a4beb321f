import { RecordSeal } from '../backends/stored/record-seal.ts'
import { SessionError } from '../contracts/errors.ts'
import { type Emit, shield } from '../contracts/events.ts'
import type { Codec, Data, Layout } from '../contracts/formats.ts'
import type { DefaultCodecs, Secret, SessionOptions } from '../contracts/options.ts'
import type { SessionValues } from '../contracts/session.ts'
import { Records } from '../records/records.ts'
import { nativeSerializer } from '../records/serializer.ts'
import { checkCount, checkOneOf, invalidOption } from './checks.ts'
import { type CookieRules, checkCookieOptions } from './cookie-options.ts'
import { HOUR } from './duration.ts'
import { Names, randomIds } from './ids.ts'
import { Lifetime } from './lifetime.ts'
import { deriveKeys } from './secrets.ts'
import { checkOptions, checkTimeout } from './session-options.ts'

/** The checked options, with defaults filled in. */
export interface Config {
  readonly codec: Codec
  readonly cookie: CookieRules
  readonly lifetime: Lifetime
  readonly names: Names
  readonly records: Records
  readonly seal: RecordSeal
  readonly layout: Layout
  readonly csrfKeys: readonly [Buffer, ...Buffer[]]
  readonly storeTimeout: number
  readonly maxSessionsPerUser: number | undefined
  readonly hasRevocations: boolean
  readonly userOf: ((data: Data) => string | undefined) | undefined
  /** Absent with no listener, so that `emit?.({ ... })` builds no event. */
  readonly emit: Emit | undefined
}

export function configure(options: SessionOptions<never>, codecs: DefaultCodecs): Config {
  checkOptions(options)
  const { store, user, onEvent, maxSessionsPerUser: most } = options
  const encrypt = checkOneOf('encrypt', options.encrypt ?? false, [false, true, 'required'])
  const secretless = options.secret === undefined && options.codec !== undefined && !encrypt
  const secret = options.secret as Secret
  const storeTimeout = checkTimeout('storeTimeout', options.storeTimeout ?? '2s')
  if (storeTimeout > HOUR) throw invalidOption('storeTimeout', 'must be an hour or less.')
  return {
    csrfKeys: secretless ? [Buffer.alloc(32)] : deriveKeys(secret, 'csrf'),
    codec: options.codec ?? (store ? codecs.signed({ secret }) : codecs.encrypted({ secret })),
    cookie: checkCookieOptions(options.cookie),
    lifetime: new Lifetime(
      checkTimeout('idleTimeout', options.idleTimeout ?? '24h'),
      checkTimeout('absoluteTimeout', options.absoluteTimeout ?? '30d'),
    ),
    names: new Names(options.ids ?? randomIds),
    records: new Records(
      options.serializer ?? nativeSerializer,
      checkCount('maxSize', options.maxSize ?? 1024 * 1024),
    ),
    seal: new RecordSeal(
      encrypt,
      store && !secretless ? codecs.encrypted({ secret, purpose: 'record' }) : undefined,
    ),
    layout: options.layout ?? {},
    storeTimeout,
    maxSessionsPerUser: most === undefined ? most : checkCount('maxSessionsPerUser', most),
    hasRevocations: options.revocations !== undefined,
    userOf:
      user && ((data) => userText(user(data as SessionValues), 'The "user" option must return')),
    emit: onEvent && shield(onEvent),
  }
}

/** `undefined` for nobody. `subject` opens the error for anything else, such as a whole object. */
export function userText(user: unknown, subject: string): string | undefined {
  if (user === undefined || user === null || user === '') return undefined
  if (typeof user === 'string') return user
  if (typeof user === 'bigint' || Number.isFinite(user)) return String(user)
  const kind = Number.isNaN(user) ? 'NaN' : `a value of type ${typeof user}`
  throw new SessionError(
    'SESS_INVALID_ARGUMENT',
    `${subject} a user's ID as a string or a number, not ${kind}.`,
  )
}
