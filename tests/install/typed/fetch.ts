import { createSessions, withSession } from '@sess/fetch'
import { memoryStore } from '@sess/store-memory'

declare module '@sess/fetch' {
  interface SessionData {
    visits: number
  }
}

const sessions = createSessions({ secret: 'a secret', store: memoryStore() })

export const handle = (request: Request) =>
  withSession(sessions, request, async ({ session }) => {
    session.visits = (session.visits ?? 0) + 1
    // @ts-expect-error: not a number
    session.visits = 'many'
    return new Response('counted')
  })
