import { responseParts } from '../bindings/frameworks.ts'

const apps = []

globalThis.inSuite = (request, { createSessions, withSession }) => {
  const app = apps[request.headers.get('x-app')]
  app.sessions ??= createSessions(app.options)
  const answerError = (error) => {
    app.report(error)
    return new Response('Sorry', { status: error.status ?? 500 })
  }
  const url = new URL(request.url).pathname
  const answer = async (context) =>
    new Response(...responseParts(await app.handle(Object.assign(context, { url }))))
  return withSession(app.sessions, (context) => answer(context).catch(answerError)).catch(
    answerError,
  )
}

/** What `bindingSuite` needs, by way of a route handler of the built site. */
export const serveNext = (site) => (app) => {
  const id = String(apps.push({ ...app }) - 1)
  return (request, response) => {
    request.headers['x-app'] = id
    site.listener(request, response)
  }
}
