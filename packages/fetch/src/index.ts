export * from '@sess/base'
export { requestFacts } from './request.ts'
export { commitResponse } from './response.ts'
export { watchClient } from './watch-client.ts'
export {
  createSessions,
  type SessionContext,
  type WithSessionOptions,
  withSession,
} from './with-session.ts'
