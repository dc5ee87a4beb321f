import { sessionProxy } from '@sess/next'
import { sessions } from './sessions.js'

export const proxy = sessionProxy(sessions)
