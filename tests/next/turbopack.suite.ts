import { bindingSuite } from '@sess/conformance'
import { test } from 'vitest'
import { describeMatrix } from '../bindings/matrix.ts'
import { describeAppRouter } from './app-router.ts'
import { serveNext } from './binding.ts'
import { useSite } from './server.ts'

const site = useSite('turbopack')

describeAppRouter(site)

/** The rules that do not apply, each with the reason. */
const NOT_IN_NEXT = [
  // There is no `skip` option: a session is loaded only where the app asks for it.
  /skip option|spares requests that need no store/,
  // Next does not tell `withSession` that the client has left.
  /the handler never answers|leaves: a change that cannot be stored/,
]

const applicable = (name, run) =>
  test.skipIf(NOT_IN_NEXT.some((rule) => rule.test(name)))(name, run)

describeMatrix((subject) => bindingSuite({ test: applicable, ...subject }), {
  'a route handler': serveNext(site),
})
