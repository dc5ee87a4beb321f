// Both module formats share one set of declarations, and so one `SessionData`.
import session from './index.cjs'

export {
  type ConnectStore,
  Cookie,
  type CookieOptions,
  connectStore,
  type ExpressSessionsOptions,
  expressSessions,
  MemoryStore,
  type Middleware,
  Session,
  type SessionData,
  type SessionOptions,
  type SessionRequest,
  Store,
} from '../dist/index.cjs'

export default session
