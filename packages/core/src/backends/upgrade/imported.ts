import { SessionError } from '../../contracts/errors.ts'
import type { ImportedSessions } from '../../contracts/options.ts'
import { cookieHeader, cookieValues, expiredCookie } from '../../cookies/header.ts'
import { cameOverHttps } from '../../cookies/transport.ts'
import type { Config } from '../../options/config.ts'
import { isEmpty, isObject, setOwn } from '../../records/own.ts'
import type { OldSession } from '../backend.ts'
import { byDeadline } from '../deadline.ts'
import type { OldSessions } from './upgrade.ts'

/** Sessions that another library keeps, and that the app's `read` function opens. */
export function importedOldSessions(imported: ImportedSessions, config: Config): OldSessions {
  const { cookies: names, path = config.cookie.path, domain = config.cookie.domain } = imported

  async function load(values: Record<string, string>): Promise<OldSession | undefined> {
    const data = await read(values)
    if (data === undefined || data === null) return undefined
    if (!isObject(data) || Array.isArray(data)) {
      throw new SessionError(
        'SESS_INVALID_ARGUMENT',
        'The "read" option of importedSessions() must return an object of data, or undefined.',
      )
    }
    const record = { data: { ...data }, meta: {} }
    return isEmpty(record.data) ? undefined : { id: JSON.stringify(Object.entries(values)), record }
  }

  async function read(values: Record<string, string>): Promise<unknown> {
    const { storeTimeout, emit } = config
    const timeout = () => {
      const message = `The "read" option of importedSessions() gave no answer within ${storeTimeout} ms.`
      return new SessionError('SESS_STORE_TIMEOUT', message)
    }
    try {
      const result = Promise.resolve(imported.read({ ...values }))
      return await byDeadline(result, Date.now() + storeTimeout, timeout)
    } catch (error) {
      // Anyone can send any cookie, so only a declared outage is an error.
      if (!(error instanceof SessionError && error.status === 503)) {
        return emit?.({ type: 'bad-cookie', error })
      }
      emit?.({ type: 'store-error', operation: 'get', error })
      throw error
    }
  }

  return {
    read(request) {
      const values = valuesIn(cookieHeader(request), names)
      return Object.keys(values).length === 0 ? [] : [() => load(values)]
    },

    clear(request) {
      const scope = `; Path=${path}${domain === undefined ? '' : `; Domain=${domain}`}`
      return Object.keys(valuesIn(cookieHeader(request), names)).map((name) => {
        const needsSecure = /^__(host|secure)-/i.test(name) || cameOverHttps(request)
        return expiredCookie(name, needsSecure ? `${scope}; Secure` : scope)
      })
    },
  }
}

/** Without quotes and percent-encoding, so that each cookie has one spelling. */
function valuesIn(header: string, names: readonly string[]): Record<string, string> {
  const values: Record<string, string> = {}
  for (const name of names) {
    const [value] = cookieValues(header, name)
    if (value) setOwn(values, name, percentDecoded(value))
  }
  return values
}

function percentDecoded(value: string): string {
  try {
    return decodeURIComponent(value)
  } catch {
    return value
  }
}
