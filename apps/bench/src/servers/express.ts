import type { RequestListener } from 'node:http'
import { join } from 'node:path'
import { session } from '@sess/express'
import express, { type Express, type RequestHandler, type Response } from 'express'
import { SECRET } from '../workload.ts'
import { floorFor } from './floor.ts'
import { after } from './floor-stores.ts'
import { ANONYMOUS, type Body, ROUTE_NAMES, routes, standIn } from './routes.ts'
import { connectRedis, LAZY, ourOptions, peer, type Setup } from './setup.ts'

export async function build(setup: Setup): Promise<RequestListener> {
  const { library } = setup
  const app = express()
  if (library === 'ours') app.use(session(ourOptions(setup)))
  if (library === 'peer') app.use(await peerSession(setup))
  app.get('/anonymous', (_req, res) => send(res, ANONYMOUS))
  if (library === 'floor') return withFloor(app, setup)
  for (const name of ROUTE_NAMES) {
    const route = routes[name]
    app.get(`/${name}`, (req, res) => send(res, route(library === 'none' ? standIn : req.session)))
  }
  app.get('/login', (req, res, next) => {
    if (library === 'none') return send(res, routes.seed(standIn))
    if (!req.session.userId) return send(res, undefined)
    req.session.regenerate((error) => (error ? next(error) : send(res, routes.seed(req.session))))
  })
  return app
}

function withFloor(app: Express, setup: Setup): Express {
  const floor = floorFor(setup)
  for (const name of ROUTE_NAMES) {
    app.get(`/${name}`, (req, res) =>
      after(floor(name, req.headers.cookie), ({ body, setCookie }) => {
        if (setCookie) res.setHeader('set-cookie', setCookie)
        send(res, body)
      }),
    )
  }
  return app
}

function send(res: Response, body: Body): void {
  res.status(body ? 200 : 401).send(body)
}

async function peerSession(setup: Setup): Promise<RequestHandler> {
  if (setup.backend === 'cookie') return peer('cookie-session')({ secret: SECRET })
  const expressSession = peer('express-session')
  return expressSession({ secret: SECRET, ...LAZY, store: await peerStore(setup, expressSession) })
}

function peerStore(
  { backend, dir, redisUrl, postgresUrl }: Setup,
  expressSession: unknown,
): unknown {
  const open = (name: string, options: object) => new (peer(name)(expressSession))(options)
  if (backend === 'Redis') return connectRedis(redisUrl)
  if (backend === 'Postgres') {
    return open('connect-pg-simple', { conString: postgresUrl, createTableIfMissing: true })
  }
  if (backend === 'file') return open('session-file-store', { path: dir })
  if (backend !== 'SQLite') return undefined
  // The same durability as our store's.
  const client = peer('better-sqlite3')(join(dir, 'sessions.db'))
  client.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL')
  return open('better-sqlite3-session-store', { client })
}
