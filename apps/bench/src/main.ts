import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { startPostgres } from '../../../tests/support/postgres.ts'
import { lacks } from '../../../tests/support/programs.ts'
import { CELLS, GROUPS, labelOf } from './http/cells.ts'
import { chart } from './http/chart.ts'
import { profile } from './http/profile.ts'
import { report, rowOf } from './http/report.ts'
import { type Result, Servers } from './http/run.ts'
import { startRedis } from './places.ts'

// npm run bench -- [--rounds N] [--chart FILE] [--profile FILE] [words, such as: koa read headline]
const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string' }, chart: { type: 'string' }, profile: { type: 'string' } },
  allowPositionals: true,
})
const rounds = values.rounds === undefined ? undefined : Number(values.rounds)
const cells = CELLS.filter((cell) =>
  positionals.every((word) => labelOf(cell).toLowerCase().includes(word.toLowerCase())),
)
const apps = new Set(cells.map(({ app }) => app))
const uses = (backend: string) => cells.some(({ app }) => app.backend === backend)

if (rounds !== undefined && !(rounds >= 1)) refuse('--rounds takes a number above zero.')
if (cells.length === 0) refuse(`No cell has the words: ${positionals.join(' ')}.`)
if (values.profile && cells.length > 1) {
  refuse(`--profile takes one cell. Add words to choose:\n${cells.map(labelOf).join('\n')}`)
}
if (values.chart && !cells.some(({ group }) => group === 'headline')) {
  refuse('--chart draws the headline cells, and the words leave none.')
}
const missing = [
  spawnSync('wrk', ['--version']).error && 'wrk',
  uses('Redis') && lacks('redis') && 'redis-server',
  uses('Postgres') && lacks('postgres') && 'postgresql',
].filter(Boolean)
if (missing.length > 0) refuse(`The benchmark needs: sudo apt-get install ${missing.join(' ')}`)

// An exit, unlike a signal, stops the servers and removes their files.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130))
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`)
const redisUrl = uses('Redis') ? await startRedis() : ''
const results: Result[] = []
for (const app of apps) {
  const own = cells.filter((cell) => cell.app === app)
  // Only while it is needed, as it works in the background.
  const postgres = app.backend === 'Postgres' ? await startPostgres() : undefined
  const servers = await Servers.start(app, own, { redisUrl, postgresUrl: postgres?.url ?? '' })
  for (const cell of own) {
    const result = await servers.measure(cell, rounds ?? GROUPS[cell.group].rounds)
    results.push(result)
    console.log(`${process.uptime().toFixed(0).padStart(3)} s ${rowOf(result)}`)
  }
  if (values.profile) await profile(servers.ours, values.profile)
  await servers.stop()
  await postgres?.stop()
}
report(results)
if (values.chart)
  writeFileSync(values.chart, chart(results.filter((r) => r.cell.group === 'headline')))
process.exit()

function refuse(message: string): never {
  console.error(message)
  process.exit(2)
}
