import { spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { fileURLToPath } from 'node:url'

// Every one of Next's bundles needs the same secret, so a random one has to be made before Next.
process.env.SESSION_SECRET ||= randomBytes(32).toString('base64url')
process.env.NEXT_TELEMETRY_DISABLED = '1'
process.chdir(import.meta.dirname)

const next = import.meta.resolve('next/dist/bin/next')
const build = spawnSync(process.execPath, [fileURLToPath(next), 'build'], { stdio: 'inherit' })
if (build.status !== 0) process.exit(1)

process.argv.splice(2, Number.POSITIVE_INFINITY, 'start', '--hostname', '127.0.0.1')
await import(next)
