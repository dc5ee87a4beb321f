import { sessionData, type Values } from '../workload.ts'

/** `undefined` means that the session was not found. It is answered with a 401, and fails the run. */
export type Body = string | undefined

export const ANONYMOUS = 'u-anonymous'

/** Stands in for the session in an app that has none. */
export const standIn: Values = sessionData(0)

let users = 0
export const nextUser = (): Values => sessionData(users++)

/** The routes of every app that use the session. */
export const routes = {
  seed: (session: Values): Body => Object.assign(session, nextUser()).userId,
  read: (session: Values): Body => session.userId,
  write(session: Values): Body {
    session.views = (session.views ?? 0) + 1
    return session.userId
  },
  views: (session: Values): Body => session.views?.toString(),
}

export type RouteName = keyof typeof routes

export const ROUTE_NAMES = Object.keys(routes) as RouteName[]
