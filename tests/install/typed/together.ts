import { signedCodec } from '@sess/codec-signed'
import type { Store } from '@sess/core'
import { session } from '@sess/express'
import { createSessions } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import express from 'express'

// Declared through one package, and seen by all, although each carries its own copy of core.
declare module '@sess/node' {
  interface SessionData {
    visits: number
  }
}

const store: Store = memoryStore()
const sessions = createSessions({ codec: signedCodec({ secret: 'a secret' }), store })

express()
  .use(session(sessions))
  .get('/', (req) => {
    req.session.visits = 1
    // @ts-expect-error: not a number
    req.session.visits = 'many'
  })
