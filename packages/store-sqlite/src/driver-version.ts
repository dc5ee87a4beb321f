import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { SessionError } from '@sess/core'

/** What better-sqlite3 13 is built for. Node has it from 22.14 and 23.6 on. */
const NEEDED_NODE_API = 10

/** Refuses a driver that is too new for this Node. It would crash the process with no message. */
export function checkDriver(): void {
  const { napi, node } = process.versions
  if (Number(napi) >= NEEDED_NODE_API) return
  const driver = installedVersion()
  if (driver === undefined || Number.parseInt(driver, 10) < 13) return
  throw new SessionError(
    'SESS_UNSUPPORTED',
    `better-sqlite3 ${driver} crashes on Node ${node}. Use Node 22.14 or later (23.6 or later on Node 23), or pin better-sqlite3 to ^12.11.1 with your package manager's "overrides".`,
  )
}

function installedVersion(): string | undefined {
  // A CommonJS bundle has an empty `import.meta`, and finds the driver from the app's main file.
  const from = import.meta.url ?? resolve(process.argv[1] ?? 'index.js')
  try {
    return createRequire(from)('better-sqlite3/package.json').version
  } catch {
    // A bundle may hold the driver itself, without its manifest.
    return undefined
  }
}
