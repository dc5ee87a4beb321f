import { once } from 'node:events'
import { createServer } from 'node:http'
import { createSessions, withSession } from '@sess/node'

/** The routes of app.php, and `/run`, which calls what a test has passed to `route`. */
export async function startNode(options) {
  const events = []
  const tasks = []
  const manager = createSessions({ ...options, onEvent: (event) => events.push(event) })
  const routes = {
    '/read': () => {},
    '/set': (session, query) => Object.assign(session, JSON.parse(query.get('data'))),
    '/increment': (session) => session.update((data) => (data.n = (data.n ?? 0) + 1)),
    '/regenerate': (session) => session.regenerate({ keep: true }),
    '/destroy': (session) => session.destroy(),
    '/run': (session, query) => tasks[query.get('task')](session),
  }
  const handle = async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://app')
    await routes[pathname](request.session, searchParams)
    // As JSON, a sparse array would have all its holes spelled out.
    if (searchParams.has('quiet')) return response.end('{}')
    const plain = (_, value) => (typeof value === 'bigint' ? String(value) : value)
    response.end(JSON.stringify({ data: request.session }, plain))
  }
  const fail = ({ status = 500, code, message }, _, response) =>
    response.writeHead(status).end(JSON.stringify({ code, message }))
  const server = createServer(withSession(manager, handle, fail)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    events,
    route: (task) => `/run?task=${tasks.push(task) - 1}`,
    async stop() {
      server.close().closeAllConnections()
      await manager.close()
    },
  }
}
