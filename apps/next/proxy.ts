import { sessionProxy } from '@sess/next'
import { sessions } from './sessions.ts'

export const proxy = sessionProxy(sessions)

export const config = { matcher: '/((?!_next/|favicon.ico).*)' }
