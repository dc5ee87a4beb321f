import { createRequire } from 'node:module'
import type { Store } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import { postgresStore } from '@sess/store-postgres'
import { type Backend, ourStore, type Place } from '../places.ts'
import { SECRET, type Values } from '../workload.ts'

/** An app, apart from the library that gives it sessions. */
export interface App {
  readonly framework: 'Express' | 'Koa' | 'Fastify' | 'Hono'
  readonly backend: Backend | 'Postgres'
  /** Turns on our `user` and `encrypt`. */
  readonly strict?: boolean
}

export type Library = 'none' | 'floor' | 'ours' | 'peer'

/** What one server process runs. */
export interface Setup extends App, Place {
  readonly library: Library
  readonly postgresUrl: string
}

interface OurOptions {
  secret: string
  store: Store | undefined
  user?: (data: Values) => string | undefined
  encrypt?: 'required'
}

export function ourOptions(setup: Setup): OurOptions {
  const defaults = { secret: SECRET, store: defaultStore(setup) }
  return setup.strict ? { ...defaults, user: (data) => data.userId, encrypt: 'required' } : defaults
}

function defaultStore(setup: Setup): Store | undefined {
  if (setup.backend === 'memory') return memoryStore()
  if (setup.backend === 'Postgres') return postgresStore({ url: setup.postgresUrl })
  return ourStore(setup.backend, setup)
}

/** Loads a peer with no types: several declare `session` on the same interfaces as we do. */
export const peer: NodeJS.Require = createRequire(import.meta.url)

/** The same for a package that has to be loaded as an ES module. */
export const importUntyped = (name: string) => import(name)

/** The peers' fastest sensible settings. */
export const LAZY = { resave: false, rolling: false, saveUninitialized: false }

export async function connectRedis(url: string): Promise<unknown> {
  const client = await peer('redis').createClient({ url }).connect()
  return new (await importUntyped('connect-redis')).RedisStore({ client })
}
