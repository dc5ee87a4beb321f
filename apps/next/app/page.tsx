import { getSession } from '@sess/next'
import { sessions } from '../sessions.ts'
import { signIn, signOut } from './actions.ts'

export default async function Page() {
  const { user } = await getSession(sessions)
  return user ? (
    <form action={signOut}>
      <p>Signed in as {user}.</p>
      <button type="submit">Sign out</button>
    </form>
  ) : (
    <form action={signIn}>
      <label>
        Name <input name="name" required />
      </label>
      <button type="submit">Sign in</button>
    </form>
  )
}
