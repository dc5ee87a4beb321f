import {
  checkOptionNames,
  type SessionOptions as EngineOptions,
  invalidOption,
  type Serializer,
} from '@sess/core'
import { formatOptions } from './format.ts'
import { type SessionOptions, settingsOf } from './options.ts'
import { lifetimeOf } from './record.ts'

/** The options that express-session or the drop-in had. */
export interface ExpressSessionsOptions {
  secret: NonNullable<SessionOptions['secret']>
  store: NonNullable<SessionOptions['store']>
  /** Default `'connect.sid'`. */
  name?: string | undefined
  /** Needed to clear the old cookie, if it had these. */
  cookie?: { path?: string | undefined; domain?: string | undefined } | undefined
}

/** The cookie leaves the data, and its lifetime becomes the session's own. */
function importing(serializer: Serializer): Serializer {
  return {
    stringify: serializer.stringify,

    parse(text) {
      const { cookie, ...data } = serializer.parse(text).data
      const idleTimeout = lifetimeOf(cookie)
      const meta =
        idleTimeout === undefined ? { persistent: false } : { persistent: true, idleTimeout }
      return { data, meta }
    },
  }
}

/**
 * For the `upgradeFrom` option of any native binding, which then moves each express-session
 * session to the native format on its next request.
 */
export function expressSessions(options: ExpressSessionsOptions): EngineOptions {
  checkOptionNames('expressSessions()', options, ['secret', 'store', 'name', 'cookie'])
  const { secrets, store, name, generateId } = settingsOf(options)
  if (!secrets) throw invalidOption('secret', 'is missing. Pass the one that express-session had.')
  if (!options.store)
    throw invalidOption('store', 'is missing. Pass the one that holds the sessions.')
  const { path, domain } = options.cookie ?? {}
  const format = formatOptions(secrets, store, generateId)
  return {
    ...format,
    serializer: importing(format.serializer),
    cookie: { name, path: path || undefined, domain: domain || undefined },
  }
}
