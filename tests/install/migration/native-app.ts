// Step 2. The suite also compiles it with these imports in other orders.
import { session } from '@sess/express'
import { connectStore, expressSessions } from '@sess/express-session'
import { RedisStore } from 'connect-redis'
import express, { type Request } from 'express'

declare module '@sess/express' {
  interface SessionData {
    views: number
  }
}

const old = new RedisStore({ client: {} })
const upgradeFrom = expressSessions({ secret: 'old', store: old })
const signOut = (req: Request): Promise<void> => req.session.destroy()

express()
  .use(session({ secret: 'new', store: connectStore(old), upgradeFrom }))
  .get('/', async (req, res) => {
    await req.session.regenerate({ keep: true })
    req.session.cookie.idleTimeout = '1h'
    res.json([req.sessionID, await req.session.update((data) => (data.views = 1))])
    // @ts-expect-error: views is a number
    req.session.views = 'many'
    await signOut(req)
    req.session = null
  })
