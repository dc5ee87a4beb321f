import { getSession } from '@sess/next'
import { greeting, sessions } from '../sessions.js'

export default async function Page() {
  const { user = 'visitor' } = await getSession(sessions)
  return <p>{`${greeting}, ${user}`}</p>
}
