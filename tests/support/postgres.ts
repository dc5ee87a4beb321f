import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { chown, mkdtemp, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import pg from 'pg'
import { freePort } from './ports.ts'
import { locate } from './programs.ts'

const host = '127.0.0.1'

/** Neither program runs as root. There they run as `nobody`, who may not reach root's TMPDIR. */
const nobody = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined

const cleanUps = new Set<() => void>()
process.on('exit', () => {
  for (const cleanUp of cleanUps) cleanUp()
})

export type PostgresServer = Awaited<ReturnType<typeof startPostgres>>

/** One Postgres on loopback that trusts every user, and leaves flushing to the system. */
export async function startPostgres() {
  const dir = await newFolder()
  const setUp = ['-D', dir, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N']
  await promisify(execFile)(locate('initdb'), setUp, { ...nobody, cwd: dir })
  const server = await serve('postgres', dir, /ready to accept connections/, async (port) => [
    ...['-D', dir, '-k', dir, '-F'],
    ...['-h', host, '-p', `${port}`],
  ])
  const url = urlOf(server.port)
  const pool = new pg.Pool({ connectionString: url }).on('error', () => {})

  let frozen: number[] = []
  function thaw() {
    for (const pid of frozen.splice(0)) signal(pid, 'SIGCONT')
  }

  return {
    ...server,
    url,
    /** The folder of its Unix socket. */
    dir,
    /** Connects as the superuser. */
    pool,
    sql: async (text: string, values?: unknown[]) => (await pool.query(text, values)).rows,
    /** Stops its processes without closing their sockets, as a dead network would. */
    async freeze() {
      const { rows } = await pool.query('SELECT pid FROM pg_stat_activity')
      frozen = [server.pid(), ...rows.map(({ pid }) => pid)]
      for (const pid of frozen) signal(pid, 'SIGSTOP')
    },
    thaw,
    async stop() {
      thaw()
      await pool.end()
      await server.stop()
    },
  }
}

/** A PgBouncer in transaction mode, which shares `size` connections to `postgres` in turn. */
export async function startPgBouncer(postgres: { port: number }, size = 3) {
  const dir = await newFolder()
  const server = await serve('pgbouncer', dir, /process up/, async (port) => {
    const lines = [
      '[databases]',
      `postgres = host=${host} port=${postgres.port} user=postgres`,
      '[pgbouncer]',
      `listen_addr = ${host}`,
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = any',
      'pool_mode = transaction',
      `default_pool_size = ${size}`,
      // Whatever a client leaves on a connection is gone by its next statement.
      'server_reset_query_always = 1',
    ]
    await writeFile(join(dir, 'pgbouncer.ini'), lines.join('\n'), { mode: 0o644 })
    return ['pgbouncer.ini']
  })
  return { ...server, url: urlOf(server.port) }
}

function urlOf(port: number) {
  return `postgres://postgres@${host}:${port}/postgres`
}

async function newFolder() {
  const dir = await mkdtemp(join(nobody ? '/tmp' : tmpdir(), 'sess-postgres-'))
  if (nobody) await chown(dir, nobody.uid, nobody.gid)
  return dir
}

/** Runs a program on a free port until `stop`, which also removes `dir`. */
async function serve(
  program: 'postgres' | 'pgbouncer',
  dir: string,
  ready: RegExp,
  argsFor: (port: number) => Promise<string[]>,
) {
  // To Postgres, SIGQUIT is a crash that takes its other processes along.
  const crash = program === 'postgres' ? 'SIGQUIT' : 'SIGKILL'
  let child: ChildProcess | undefined
  let port = 0

  /** Trusts the server's own log, as an answer on the port could come from another test's. */
  async function launch() {
    const started = spawn(locate(program), await argsFor(port), { ...nobody, cwd: dir })
    child = started
    await new Promise<void>((resolve, reject) => {
      let log = ''
      started.stderr.on('data', function read(chunk) {
        log += chunk
        if (!ready.test(log)) return
        started.stderr.off('data', read)
        resolve()
      })
      started.on('error', reject)
      started.on('close', () => reject(new Error(`${program} did not start:\n${log}`)))
    })
  }

  async function kill() {
    if (child?.kill(crash)) await once(child, 'exit')
  }

  function cleanUp() {
    cleanUps.delete(cleanUp)
    child?.kill(crash)
    rmSync(dir, { recursive: true, force: true, maxRetries: 5 })
  }

  cleanUps.add(cleanUp)
  // Another test file can take the port between our check and the server's bind.
  for (let attempt = 1; ; attempt++) {
    port = await freePort()
    try {
      await launch()
      break
    } catch (error) {
      if (attempt === 10 || !/already in use/i.test(String(error))) throw error
    }
  }

  return {
    port,
    pid: () => Number(child?.pid),
    /** Crashes the server and keeps its folder. */
    kill,
    /** Starts it again on the same port. */
    restart: () => kill().then(launch),
    stop: () => kill().then(cleanUp),
  }
}

function signal(pid: number, name: NodeJS.Signals) {
  try {
    process.kill(pid, name)
  } catch {
    // Workers come and go.
  }
}
