import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'

const SCRIPT = join(import.meta.dirname, 'requests.lua')
export const CONNECTIONS = 32

export interface Load {
  readonly answers: number
  readonly perSecond: number
  /** In milliseconds. */
  readonly p99: number
}

/** Loads `url` for a multiple of 100 ms, with the cookies in `file` from the byte `offset` on. */
export async function wrk(
  url: string,
  milliseconds: number,
  file: string,
  offset: number,
): Promise<Load> {
  const args = ['-t1', `-c${CONNECTIONS}`, '-d1m', '-s', SCRIPT, url, '--', file, `${offset}`]
  const running = promisify(execFile)('wrk', args)
  // wrk counts in whole seconds. It also stops when interrupted, at its next tick of 100 ms.
  running.child.stdout?.once('data', () => {
    setTimeout(() => running.child.kill('SIGINT'), milliseconds - 50)
  })
  const { stdout } = await running
  const [answers, duration, p99, errors] = JSON.parse(stdout.trim().split('\n').at(-1) ?? '')
  if (errors > 0) throw new Error(`${url} failed, or did not find some sessions.\n${stdout}`)
  return { answers, perSecond: (answers / duration) * 1e6, p99: p99 / 1000 }
}
