import { type Emit, shield } from '../contracts/events.ts'
import type { Codec, Layout, Serializer } from '../contracts/formats.ts'
import type { DefaultCodecs, Secret, SessionOptions } from '../contracts/options.ts'
import { checkAll, checkCount, checkOneOf, invalidOption } from './checks.ts'
import { type CookieRules, checkCookieOptions, isToken } from './cookie-options.ts'
import { checkTimeout, DAY, HOUR } from './duration.ts'
import { Names, randomIds } from './ids.ts'
import { Lifetime } from './lifetime.ts'
import { deriveKeys } from './secrets.ts'
import { checkOptions } from './session-options.ts'
import { type UserOf, userOption } from './users.ts'
import { warnOnce } from './warnings.ts'

/** The checked options, with defaults filled in. */
export interface Config {
  readonly codec: Codec
  readonly cookie: CookieRules
  readonly header: string | undefined
  readonly lifetime: Lifetime
  readonly names: Names
  readonly serializer: Serializer | undefined
  readonly maxSize: number
  readonly layout: Layout
  readonly encrypt: boolean | 'required'
  /** Opens encrypted records, also with `encrypt` off. */
  readonly recordCodec: Codec | undefined
  readonly csrfKeys: readonly [Buffer, ...Buffer[]]
  readonly storeTimeout: number
  readonly maxSessionsPerUser: number | undefined
  readonly userOf: UserOf | undefined
  /** Absent with no listener, so that `emit?.({ ... })` builds no event. */
  readonly emit: Emit | undefined
}

const DEFAULT_ABSOLUTE_TIMEOUT = 30 * DAY
const CIPHERS = ['xchacha20-poly1305', 'aes-256-gcm'] as const

/** Throws one error for all that is wrong with `options`. */
export function configure(options: SessionOptions<never>, codecs: DefaultCodecs): Config {
  if (typeof options !== 'object' || options === null) checkOptions(options)
  const { store, user, onEvent, maxSessionsPerUser: most } = options
  const secret = options.secret as Secret
  const isSecretless = secret === undefined && options.codec !== undefined && !options.encrypt
  const {
    idleTimeout,
    absoluteTimeout,
    cipher,
    shape: _,
    ...checked
  } = checkAll({
    shape: () => checkOptions(options),
    csrfKeys: (): Config['csrfKeys'] =>
      isSecretless ? [Buffer.alloc(32)] : deriveKeys(secret, 'csrf'),
    cookie: () => checkCookieOptions(options.cookie),
    header: () => checkHeader(options.header),
    idleTimeout: () => checkTimeout('idleTimeout', options.idleTimeout ?? '24h'),
    absoluteTimeout: () =>
      checkTimeout('absoluteTimeout', options.absoluteTimeout ?? DEFAULT_ABSOLUTE_TIMEOUT),
    storeTimeout: () => checkStoreTimeout(options.storeTimeout ?? '2s'),
    maxSize: () => checkCount('maxSize', options.maxSize ?? 1024 * 1024),
    maxSessionsPerUser: () => (most === undefined ? most : checkCount('maxSessionsPerUser', most)),
    encrypt: () => checkOneOf('encrypt', options.encrypt ?? false, [false, true, 'required']),
    cipher: () =>
      options.cipher === undefined ? undefined : checkOneOf('cipher', options.cipher, CIPHERS),
  })
  if (options.absoluteTimeout === undefined && idleTimeout > absoluteTimeout) warnOfCut(idleTimeout)
  const sealing = cipher ? { secret, cipher } : { secret }
  return {
    ...checked,
    codec: options.codec ?? (store ? codecs.signed({ secret }) : codecs.encrypted(sealing)),
    recordCodec:
      store && !isSecretless ? codecs.encrypted({ ...sealing, purpose: 'record' }) : undefined,
    lifetime: new Lifetime(idleTimeout, absoluteTimeout),
    names: new Names(options.ids ?? randomIds),
    serializer: options.serializer,
    layout: options.layout ?? {},
    userOf: user && userOption(user),
    emit: onEvent && shield(onEvent),
  }
}

function checkStoreTimeout(value: unknown): number {
  const timeout = checkTimeout('storeTimeout', value)
  if (timeout > HOUR) throw invalidOption('storeTimeout', 'must be an hour or less.')
  return timeout
}

/** Names that mean something else to browsers, proxies or us. */
const TAKEN_HEADERS =
  /^(cookie|set-cookie|authorization|cache-control|host|vary|origin|user-agent|content-.*|connection|transfer-encoding)$/i

function checkHeader(name: unknown): string | undefined {
  if (name === undefined || (isToken(name) && !TAKEN_HEADERS.test(name))) return name
  throw invalidOption(
    'header',
    "must be the name of a header of the app's own, such as 'X-Session'.",
  )
}

function warnOfCut(idleTimeout: number): void {
  warnOnce(
    'SESS_IDLE_TIMEOUT_CUT',
    String(idleTimeout),
    'idleTimeout is over 30 days, but every session ends 30 days after its login: that is the default absoluteTimeout. Set absoluteTimeout too.',
  )
}
