import * as binding from '@sess/next'
import { redirect } from 'next/navigation'
import * as managers from '../../sessions.js'

/** Runs the test's function as a route handler. */
export const GET = () => globalThis.inRoute({ ...binding, ...managers, redirect })
