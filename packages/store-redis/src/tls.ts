import { isIP } from 'node:net'
import { type ConnectionOptions, checkServerIdentity } from 'node:tls'
import type { Endpoint } from './url.ts'

export type TlsFor = (host: string) => ConnectionOptions

/**
 * The TLS settings for each server that a client may reach from `listed`. Node sends no server
 * name by itself, and hosted services pick the certificate and the route by it.
 */
export function tlsByHost(listed: readonly Endpoint[], given: ConnectionOptions = {}): TlsFor {
  const names = listed.map(({ host }) => host).filter((host) => !isIP(host))
  return (host) => {
    if (given.servername !== undefined) return given
    if (!isIP(host)) return { ...given, servername: host }
    if (names[0] === undefined || given.checkServerIdentity) return given
    // A cluster or a Sentinel gives addresses, while certificates are mostly issued to names.
    return {
      ...given,
      servername: names[0],
      checkServerIdentity(_, certificate) {
        const mismatches = [host, ...names].map((name) => checkServerIdentity(name, certificate))
        return mismatches.every(Boolean) ? mismatches[0] : undefined
      },
    }
  }
}
