export * from '@sess/base'
export { upgradeSession } from '@sess/node'
export { createSessions, session } from './session.ts'
