import { getSession, sessionProxy, withSession } from '@sess/next'
import { NextResponse } from 'next/server'
import { renewing, sessions, unreachable } from './sessions.js'

async function own(request) {
  if (request.nextUrl.pathname === '/members' && !(await getSession(sessions)).user)
    return Response.redirect(new URL('/', request.url))
  if (request.nextUrl.searchParams.has('write'))
    await withSession(renewing, ({ session }) => session.set('n', 9))
  const response = NextResponse.next()
  response.cookies.set('theme', 'dark')
  return response
}

const usual = sessionProxy(renewing, own)
const inOutage = sessionProxy(unreachable)

/** Runs the test's function as the app's own proxy. */
const ofTheTest = sessionProxy(renewing, (request) =>
  globalThis.inProxy({ withSession, sessions, renewing, request, NextResponse }),
)

export function proxy(request, event) {
  const { searchParams } = request.nextUrl
  if (searchParams.has('own')) return ofTheTest(request, event)
  return searchParams.has('outage') ? inOutage(request, event) : usual(request, event)
}

export const config = { matcher: '/((?!_next/|\\d+$).*)' }
