import { getRequestListener } from '@hono/node-server'
import { bindingSuite } from '@sess/conformance'
import { memoryStore } from '@sess/store-memory'
import { Hono } from 'hono4'
import { describe, test } from 'vitest'
import { serveHono } from './frameworks.ts'

// A file of its own, because this listener replaces the global Response, as it does in an app.
const serve = serveHono(Hono, getRequestListener)

describe('Hono 4 with memory', { concurrent: true }, () =>
  bindingSuite({ test, serve, store: () => memoryStore() }),
)
describe('Hono 4 with cookies alone', { concurrent: true }, () => bindingSuite({ test, serve }))
