import { SessionError } from '@sess/core'

const UNREACHABLE = 'Check that it is running, and the host and port in the URL.'
const CREDENTIALS = 'Check the user and the password.'

/** What to do about the errors that a wrong setting causes, by code or message. The first counts. */
const FIXES: [symptom: RegExp, fix: string][] = [
  [/no encryption|SSL off|SSL required/, 'Add sslmode=verify-full to the URL.'],
  [/^28...|SASL/, CREDENTIALS],
  [/^3D000/, 'Create the database, or correct its name in the URL.'],
  [/^42501/, 'Run the SQL of postgresSql() as a user who may, and grant this one the tables.'],
  [/^42P07/, 'The store needs tables of its own: give another name as "table".'],
  [/^25006/, 'Connect to the primary, not to a replica.'],
  [/certificate/, 'Check the host name. For a private authority, add sslrootcert to the URL.'],
  [/^E(CONNREFUSED|NOTFOUND|AI_AGAIN|TIMEDOUT|\w+UNREACH)|connection timeout/, UNREACHABLE],
]

/** The error for a call that failed because of `cause`. */
export function failure(cause: unknown): SessionError {
  if (cause instanceof SessionError) return cause
  // Node reports a refused dual-stack connection as an AggregateError with no message.
  const { code, message }: NodeJS.ErrnoException =
    cause instanceof AggregateError ? cause.errors[0] : cause
  const fix = FIXES.find(([symptom]) => symptom.test(`${code} ${message}`))?.[1]
  const text = fix ? `${message.replace(/\.$/, '')}. ${fix}` : message
  return new SessionError('SESS_STORE_FAILED', `Postgres: ${text}`, { cause })
}
