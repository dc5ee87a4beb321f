import { createSessions } from '@sess/next'
import { memoryStore } from '@sess/store-memory'

declare module '@sess/next' {
  interface SessionData {
    user: string
  }
}

export const sessions = createSessions({ secret: process.env.SESSION_SECRET, store: memoryStore() })
