import { createSessions } from '@sess/next'
import { memoryStore } from '@sess/store-memory'
import { sqliteStore } from '@sess/store-sqlite'

const store = process.env.DATABASE ? sqliteStore({ path: process.env.DATABASE }) : memoryStore()

export const sessions = createSessions({ secret: process.env.SESSION_SECRET, store })

export const greeting = 'Hello'
