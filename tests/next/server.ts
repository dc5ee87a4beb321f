import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, vi } from 'vitest'
import { shell } from '../install/shell.ts'
import { secret } from '../support/http.ts'
import { freePort } from '../support/ports.ts'

const dir = join(import.meta.dirname, 'site')

/**
 * Builds site/ for production, with no secret and no store, and serves it from this process. Its
 * routes call what a test puts on `globalThis`.
 */
export function useSite(bundler: 'turbopack' | 'webpack') {
  const site = { listener: undefined, url: '' }
  beforeAll(async () => {
    vi.stubEnv('NODE_ENV', 'production')
    vi.stubEnv('NEXT_TELEMETRY_DISABLED', '1')
    vi.stubEnv('BUNDLER', bundler)
    vi.stubEnv('CLOSED_REDIS_URL', `redis://127.0.0.1:${await freePort()}`)
    await shell(`node node_modules/next/dist/bin/next build --${bundler}`, dir)
    vi.stubEnv('SESSION_SECRET', secret)
    const server = createServer((request, response) => site.listener(request, response))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const { port } = server.address()
    site.url = `http://127.0.0.1:${port}`
    // Next calls itself after an action's redirect. By any other name, a rewrite would count as external.
    const app = createRequire(`${dir}/`)('next')({ dir, dev: false, hostname: 'localhost', port })
    await app.prepare()
    site.listener = app.getRequestHandler()
    return () => {
      server.close().closeAllConnections()
      return app.close()
    }
  })
  return site
}
