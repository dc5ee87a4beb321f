import { takeFlash } from '@sess/fetch'
import { sessionContext } from './session.server.js'

export function loader({ context }) {
  const { session } = context.get(sessionContext)
  session.views = (session.views ?? 0) + 1
  return `${session.user ?? 'visitor'}: ${session.views} ${takeFlash(session, 'tip')}`
}

export default function Home({ loaderData }) {
  return <p>{loaderData}</p>
}
