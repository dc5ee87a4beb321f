export * from '@sess/base'
export { requestFacts, watchClient } from './request.ts'
export { commitResponse } from './response.ts'
export {
  createSessions,
  type SessionContext,
  type WithSessionOptions,
  withSession,
} from './with-session.ts'
