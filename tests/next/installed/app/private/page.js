import { getSession } from '@sess/next'
import { sessions } from '../../sessions.js'

async function currentUser() {
  'use cache: private'
  return (await getSession(sessions)).user
}

export default async function Page() {
  return <p>{`Cached for ${await currentUser()}`}</p>
}
