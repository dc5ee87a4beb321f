import onHeaders from 'on-headers'
import { responseParts } from '../bindings/frameworks.ts'
import { send } from '../support/http.ts'

const apps = []
/** @sess/next as the route's bundle has it. */
let binding: typeof import('@sess/next')

globalThis.inSuite = (request, bundled) => {
  binding = bundled
  const app = apps[request.headers.get('x-app')]
  if (!app) return new Response()
  const answerError = (error) => {
    app.report(error)
    return new Response('Sorry', { status: error.status ?? 500 })
  }
  const url = new URL(request.url).pathname
  const answer = async (context) =>
    new Response(...responseParts(await app.handle(Object.assign(context, { url }))))
  return binding
    .withSession(app.sessions, (context) => answer(context).catch(answerError))
    .catch(answerError)
}

/** What `bindingSuite` needs, by way of a route handler of the built site. */
export const serveNext = (site) => async (app) => {
  if (!binding) await send(`${site.url}/0`)
  const id = String(apps.push({ ...app, sessions: binding.createSessions(app.options) }) - 1)
  return (request, response) => {
    request.headers['x-app'] = id
    onHeaders(response, () => undoSpelling(response))
    site.listener(request, response)
  }
}

/**
 * The suite compares text, and Next spells the same cookie otherwise: in lower case, with Expires
 * beside Max-Age, and in place of `Max-Age=0`. Its router and its compression add to Vary.
 */
function undoSpelling(response) {
  const lines = (name) => [response.getHeader(name) ?? []].flat()
  const respelled = (line) =>
    line
      .replace(/(?<=(SameSite|Priority)=)./g, (letter) => letter.toUpperCase())
      .replace(/Expires=Thu, 01 Jan 1970 00:00:00 GMT/, 'Max-Age=0')
      .replace(/; Expires=[^;]+(?=; Max-Age)/, '')
  response.setHeader('set-cookie', lines('set-cookie').map(respelled))
  const names = lines('vary').flatMap((line) => line.split(', '))
  const vary = names.filter((name) => !/^(rsc|next-.*|Accept-Encoding)$/.test(name))
  response.setHeader('vary', vary)
}
