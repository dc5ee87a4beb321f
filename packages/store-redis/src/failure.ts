import { SessionError } from '@sess/core'

/** What to do about the errors that a wrong setting causes. The first match counts. */
const FIXES: [symptom: RegExp, fix: string][] = [
  [/^(MOVED|ASK) |only some slots/, 'For a cluster, pass a Cluster as "client", or use "url".'],
  [/Too many Cluster redirections.*(MOVED|ASK) /, 'Check that the user may run ASKING.'],
  [
    /is still moving/,
    'Try again. If "redis-cli --cluster check" finds an open slot, fix it first.',
  ],
  [/no address for any slot/, 'Assign its slots. For a cluster of one node, use "url".'],
  [/cluster support disabled/, 'For a single server, use the "url" option.'],
  [/unknown command .(mget|eval|scan)/i, 'If this is a Sentinel, use the "sentinel" option.'],
  [/unknown command .sentinel/i, 'Give the Sentinels in "sentinel.urls", not the master.'],
  [/No such master/, 'Check "sentinel.name".'],
  [/WRONGPASS|NOAUTH/, 'Check the user and the password.'],
  [/DB index is out of range/, 'Check the number of the database.'],
  [/altnames|cert's CN/, 'Set "tls.servername" to a name that the certificate has.'],
  [/certificate/, 'Check the host name. For a private authority, set "tls.ca".'],
  [
    /ECONN|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|UNREACH|SSL|not connected|Failed to refresh|failed to connect/,
    'Check that it is running, and the host, port and scheme (rediss:// for TLS) in the URL.',
  ],
]

/** The error for a call that failed because of `cause`. */
export function failure(cause: Error): SessionError {
  // ioredis attaches the command's arguments, and a key may be a usable ID.
  Reflect.deleteProperty(cause, 'command')
  // Node reports a refused dual-stack connection as an AggregateError with no message.
  const { message } = cause instanceof AggregateError ? (cause.errors[0] as Error) : cause
  const fix = FIXES.find(([symptom]) => symptom.test(message))?.[1]
  const text = fix ? `${message.replace(/[.\s]+$/, '')}. ${fix}` : message
  return new SessionError('SESS_STORE_FAILED', `Redis: ${text}`, { cause })
}
