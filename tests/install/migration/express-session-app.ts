// An app written for @types/express-session. Step 1 changes the module that `session` comes from.
import { RedisStore } from 'connect-redis'
import express, { type RequestHandler } from 'express'
import session from 'express-session'
import memorystore from 'memorystore'
import fileStore from 'session-file-store'

declare module 'express-session' {
  interface SessionData {
    views: number
  }
}

export class ListedStore extends session.Store {
  get(_id: string, _done: (error: Error | null, data?: session.SessionData | null) => void) {}
  set(_id: string, _data: session.SessionData, _done?: (error?: Error) => void) {}
  destroy(_id: string, _done?: (error?: Error) => void) {}
  override all(_done: (error: Error | null, all?: session.SessionData[] | null) => void) {}
  override touch(_id: string, _data: session.SessionData, _done?: () => void) {}
}

const memory = new session.MemoryStore()
const stores: session.Store[] = [
  memory,
  new ListedStore(),
  new RedisStore({ client: {} }),
  new (memorystore(session))({ checkPeriod: 1000 }),
  new (fileStore(session))(),
]
const cookie: session.CookieOptions = { signed: true, encode: String, secure: 'auto' }
const options: session.SessionOptions = { secret: ['new', 'old'], store: stores[0], cookie }
const middleware: RequestHandler = session({ ...options, genid: (req) => req.path })
const lifetimeOf = (own: session.Session): number | undefined => own.cookie.maxAge

express().use(middleware, (req, res, next) => {
  req.session.views = (req.session.views ?? 0) + 1
  // @ts-expect-error: views is a number
  req.session.views = 'many'
  req.sessionStore.generate(req)
  memory.set(req.sessionID, { cookie: req.session.cookie, views: 1 })
  memory.set(req.sessionID, { cookie: { originalMaxAge: null }, views: 1 })
  memory.length((_error: Error, _length?: number) => {})
  memory.load(req.sessionID, (_error: Error, data?: session.SessionData) => {
    if (data) memory.createSession(req, data)
  })
  req.session.regenerate((error) => (error ? next(error) : res.json(lifetimeOf(req.session))))
})
