import { createSessions } from '@sess/next'
import { memoryStore } from '@sess/store-memory'
import { redisStore } from '@sess/store-redis'

const secret = process.env.SESSION_SECRET

export const sessions = createSessions({
  secret,
  store: memoryStore(),
  header: 'X-Session',
  onEvent: (event) => globalThis.events?.push(event),
})

/** Cookie-only, and renewed once it is a minute old. */
export const renewing = createSessions({ secret, idleTimeout: '10m', cookie: { name: 'renewing' } })

/** No server listens there, at the build or later. */
export const unreachable = createSessions({
  secret,
  store: redisStore({ url: process.env.CLOSED_REDIS_URL }),
  storeTimeout: '50ms',
})
