export * from '@sess/base'
export { createSessions, session } from './session.ts'
