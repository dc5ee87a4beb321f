import { flash } from '@sess/fetch'
import { redirect } from 'react-router'
import { sessionContext } from './session.server.js'

export async function loader({ context }) {
  const current = context.get(sessionContext)
  await current.session.regenerate()
  current.session.user = 'ann'
  flash(current.session, 'banner', 'Welcome back')
  flash(current.session, 'tip', 'Try the search')
  throw redirect('/', { status: 303, headers: { 'set-cookie': 'theme=dark' } })
}
