import { session } from '@sess/hono'
import { memoryStore } from '@sess/store-memory'
import { Hono } from 'hono'

declare module '@sess/hono' {
  interface SessionData {
    visits: number
  }
}

new Hono().use(session({ secret: 'a secret', store: memoryStore() })).get('/', (c) => {
  c.var.session.visits = (c.var.session.visits ?? 0) + 1
  // @ts-expect-error: not a number
  c.var.session.visits = 'many'
  return c.text('counted')
})
