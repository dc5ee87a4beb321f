import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { vi } from 'vitest'
import { freePort } from '../support/ports.ts'
import { Project } from './project.ts'

/** A registry on loopback. It has no uplink, so nothing that is published to it goes further. */
export async function startVerdaccio() {
  const host = `127.0.0.1:${await freePort()}`
  const home = new Project('verdaccio')
  const config = {
    storage: 'storage',
    listen: host,
    web: { enable: false },
    packages: { '@sess/*': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'error' },
  }
  home.write('config.yaml', JSON.stringify(config))
  const options = { cwd: home.dir, env: home.env(), stdio: 'inherit' }
  const server = spawn('verdaccio', ['--config', 'config.yaml'], options)
  const exited = once(server, 'exit')
  const stop = async () => {
    server.kill()
    await exited
  }
  const url = `http://${host}/`
  await vi
    .waitFor(() => fetch(`${url}-/ping`), { timeout: 120_000, interval: 200 })
    .catch((error) => stop().then(() => Promise.reject(error)))
  // Clients refuse to publish without a token, although this registry asks for none.
  return { url, npmrc: `@sess:registry=${url}\n//${host}/:_authToken=unused\n`, stop }
}
