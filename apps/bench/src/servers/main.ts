import { executionAsyncResource } from 'node:async_hooks'
import { createServer, type RequestListener } from 'node:http'
import { Session } from 'node:inspector/promises'
import type { AddressInfo } from 'node:net'
import type { Setup } from './setup.ts'

// A full collection at an idle moment can drop the shape of Node's tick objects, after which every
// `nextTick` is slow. That costs a process several µs a request, at random. A live one prevents it.
process.nextTick(() => Object.assign(globalThis, { tick: executionAsyncResource() }))

// One server under test. It reports its port, and then answers each question from its parent.
const setup: Setup = JSON.parse(process.argv[2] ?? '')
const { build } = await import(`./${setup.framework.toLowerCase()}.ts`)
const app: RequestListener = await build(setup)

let requests = 0
const server = createServer((req, res) => {
  requests++
  app(req, res)
})
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port))

const inspector = new Session()
const answers = {
  usage() {
    const { user, system } = process.cpuUsage()
    return { cpu: user + system, requests }
  },
  async startProfile() {
    inspector.connect()
    await inspector.post('Profiler.enable')
    await inspector.post('Profiler.setSamplingInterval', { interval: 250 })
    return inspector.post('Profiler.start')
  },
  stopProfile: async () => (await inspector.post('Profiler.stop')).profile,
}

export type Answers = typeof answers

process.on('message', async (question: keyof Answers) => process.send?.(await answers[question]()))
process.on('disconnect', () => process.exit())
