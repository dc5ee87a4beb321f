import {
  checkAll,
  checkOptionNames,
  invalidOption,
  parseDuration,
  warnOfStrayCharacters,
} from '@sess/core'

const KEY_DIGESTS = ['sha256', 'sha1'] as const
const CIPHER_NAMES = ['aes-256-gcm', 'aes-256-cbc', 'signed'] as const

type KeyDigest = (typeof KEY_DIGESTS)[number]
type CipherName = (typeof CIPHER_NAMES)[number]

/** The Rails app's settings. Where an option is a list, the first entry writes and all read. */
export interface RailsSessionsOptions {
  /** `Rails.application.secret_key_base`. */
  secretKeyBase: string | readonly string[]
  /** The session cookie's name: `Rails.application.config.session_options[:key]`. */
  name: string
  /** Default `'sha256'`, as under `config.load_defaults 7.0` or later. Before that, `'sha1'`. */
  keyDigest?: KeyDigest | readonly KeyDigest[] | undefined
  /** Default `'aes-256-gcm'`. A `'signed'` cookie can be read by its holder. */
  cipher?: CipherName | readonly CipherName[] | undefined
  /** The session store's `expire_after`, as text such as `'30m'` or `'2 weeks'`. Default none. */
  expireAfter?: string | undefined
  /** Whether new cookies are bound to their name. Default `true`. Rails 5.2 needs `false`. */
  purpose?: boolean | undefined
}

interface Settings {
  readonly secrets: string[]
  readonly keyDigests: KeyDigest[]
  readonly cipherNames: CipherName[]
  readonly name: string
  readonly expireAfter: string | undefined
  readonly purpose: boolean
}

const KNOWN = ['secretKeyBase', 'name', 'keyDigest', 'cipher', 'expireAfter', 'purpose']
const BESIDE = 'Put it beside the result: session({ ...railsSessions(settings), onEvent }).'
const HINTS = {
  secret: 'Use "secretKeyBase".',
  key: 'Use "name".',
  digest: 'Use "keyDigest".',
  maxAge: 'Use "expireAfter".',
  idleTimeout: 'Use "expireAfter".',
  store: "Remove it: Rails' cookie holds the whole session.",
  cookie: 'Extend the result: session({ ...rails, cookie: { ...rails.cookie, domain } }).',
  onEvent: BESIDE,
  revocations: BESIDE,
  skip: BESIDE,
  user: BESIDE,
}

export function checkOptions(options: RailsSessionsOptions): Settings {
  const { names: _, ...settings } = checkAll({
    names: () => checkOptionNames('railsSessions()', options, KNOWN, HINTS),
    name: () => checkName(options.name),
    secrets: () => checkSecrets(options.secretKeyBase),
    keyDigests: () => checkChoices('keyDigest', options.keyDigest, KEY_DIGESTS),
    cipherNames: () => checkChoices('cipher', options.cipher, CIPHER_NAMES),
    expireAfter: () => checkExpiry(options.expireAfter),
    purpose: () => checkPurpose(options.purpose),
  })
  return settings
}

function checkName(name: unknown): string {
  if (typeof name === 'string' && name !== '') return name
  throw invalidOption('name', "must be the name of Rails' cookie, such as '_shop_session'.")
}

function checkPurpose(purpose: unknown = true): boolean {
  if (typeof purpose === 'boolean') return purpose
  throw invalidOption('purpose', 'must be true or false.')
}

/** Like Rails, this sets no least length and trims nothing: the text has to match, as it is. */
function checkSecrets(value: unknown): string[] {
  const secrets: unknown[] = Array.isArray(value) ? [...value] : [value]
  const isSecret = (entry: unknown): entry is string =>
    typeof entry === 'string' && /\S/.test(entry)
  if (secrets.length > 0 && secrets.every(isSecret)) {
    for (const secret of secrets) warnOfStrayCharacters('secretKeyBase', secret)
    return secrets
  }
  throw invalidOption(
    'secretKeyBase',
    'must be the text of Rails.application.secret_key_base, or a list of such texts. If it comes from the environment, is it set?',
  )
}

/** The first of `allowed` is the default. Case is ignored, as Ruby writes `SHA1`. */
function checkChoices<T>(name: string, value: unknown, allowed: readonly T[]): T[] {
  const given: unknown[] = Array.isArray(value) ? [...value] : [value ?? allowed[0]]
  const chosen = given.map(
    (entry) => (typeof entry === 'string' ? entry.toLowerCase() : entry) as T,
  )
  if (chosen.length > 0 && chosen.every((entry) => allowed.includes(entry))) return chosen
  const choices = allowed.map((choice) => `'${choice}'`).join(', ')
  throw invalidOption(name, `must be one of ${choices}, or a list of them.`)
}

function checkExpiry(value: unknown): string | undefined {
  if (value === undefined) return undefined
  if (typeof value !== 'string') {
    // A bare number would be seconds to Rails and milliseconds everywhere else here.
    throw invalidOption('expireAfter', "must be text with a unit, such as '1800s' or '2 weeks'.")
  }
  parseDuration('expireAfter', value)
  return value
}
