import { withSession } from '@sess/next'
import { sessions } from '../../sessions.js'

export const GET = () =>
  withSession(sessions, async (context) => {
    await context.session.regenerate()
    context.session.user = 'ann'
    return new Response()
  })
