import { SessionError } from '../contracts/errors.ts'

/** The start-up error for one option. `problem` continues the sentence and names the fix. */
export function invalidOption(name: string, problem: string): SessionError {
  return new SessionError('SESS_INVALID_OPTION', `Option "${name}" ${problem}`)
}

/**
 * Throws unless `options` is an object whose keys are all `known`. `owner` names what takes the
 * options, and `hints` gives the fix for names that people bring from other libraries.
 */
export function checkOptionNames(
  owner: string,
  options: unknown,
  known: readonly string[],
  hints: Readonly<Record<string, string>> = {},
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    const message = `${owner} takes an object of options: { ${known.join(', ')} }.`
    throw new SessionError('SESS_INVALID_OPTION', message)
  }
  const unknown = Object.keys(options).filter((name) => !known.includes(name))
  throwTogether(
    unknown.map((name) => {
      const hint = Object.hasOwn(hints, name) ? hints[name] : suggest(name, known)
      return invalidOption(name, `is not known to ${owner}. ${hint}`)
    }),
  )
}

/**
 * Runs every check, and returns their results under the same keys. If some throw
 * `SESS_INVALID_OPTION`, one error lists them all, so that one restart is enough.
 */
export function checkAll<Results extends object>(
  checks: { [Key in keyof Results]: () => Results[Key] },
): Results {
  const results = {} as Results
  const errors: SessionError[] = []
  for (const key of Object.keys(checks) as Array<keyof Results>) {
    try {
      results[key] = checks[key]()
    } catch (error) {
      if (error instanceof SessionError && error.code === 'SESS_INVALID_OPTION') errors.push(error)
      // A check may trip over what an earlier one has refused.
      else if (errors.length === 0) throw error
    }
  }
  throwTogether(errors)
  return results
}

const LIST_HEADING = /^\d+ options are wrong:\n- /

function throwTogether(errors: SessionError[]): void {
  const problems = new Set(
    errors.flatMap(({ message }) => message.replace(LIST_HEADING, '').split('\n- ')),
  )
  if (problems.size === 0) return
  if (problems.size === 1) throw errors[0]
  const list = [...problems].join('\n- ')
  throw new SessionError('SESS_INVALID_OPTION', `${problems.size} options are wrong:\n- ${list}`)
}

function suggest(name: string, known: readonly string[]): string {
  const bare = (text: string) => text.toLowerCase().replace(/[-_]|s$/g, '')
  const meant = known.find((candidate) => bare(candidate) === bare(name))
  return meant ? `Did you mean "${meant}"?` : `The options are ${known.join(', ')}.`
}

export function checkOneOf<const T>(name: string, value: unknown, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T
  const choices = allowed.map((choice) => JSON.stringify(choice)).join(', ')
  throw invalidOption(name, `must be one of ${choices}.`)
}

/** Returns `value` if it is a whole number above zero, and throws the start-up error if not. */
export function checkCount(name: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) > 0) return value as number
  throw invalidOption(name, 'must be a whole number above zero.')
}
