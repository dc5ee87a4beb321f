import type {
  ImportedSessions,
  ImportedSessionsOptions,
  SessionOptions,
} from '../contracts/options.ts'
import { checkAll, checkOptionNames, invalidOption } from './checks.ts'
import { checkCookieOptions } from './cookie-options.ts'

/**
 * For `upgradeFrom`: brings over the live sessions of any other library. `read` gets the values of
 * its cookies, and has that library verify them.
 */
export function importedSessions<const Name extends string>(
  options: ImportedSessionsOptions<Name>,
): ImportedSessions {
  const { cookies, read, path, domain } = Object(options) as typeof options
  const { scope } = checkAll({
    names: () =>
      checkOptionNames('importedSessions()', options, ['cookies', 'read', 'path', 'domain']),
    cookies() {
      if (Array.isArray(cookies) && cookies.length > 0 && cookies.every(isCookieName)) return
      throw invalidOption('cookies', "must list the old cookies' names, such as ['session'].")
    },
    read() {
      if (typeof read === 'function') return
      throw invalidOption(
        'read',
        "must be a function from the cookies' values to the session's data.",
      )
    },
    scope: () => checkCookieOptions({ path, domain }),
  })
  return { cookies: [...cookies], read, path, domain: scope.domain } as ImportedSessions
}

export function isImported(
  from: SessionOptions<never> | ImportedSessions,
): from is ImportedSessions {
  return 'read' in from
}

/** Browsers take more than the standard's tokens, and `koa:sess` was once a default. */
function isCookieName(name: unknown): boolean {
  return typeof name === 'string' && /^[\x21-\x3a\x3c\x3e-\x7e]{1,256}$/.test(name)
}
