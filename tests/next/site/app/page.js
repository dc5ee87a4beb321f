import { getSession } from '@sess/next'
import { renewing, sessions } from '../sessions.js'
import { count, countAndRedirect, countInCookie, countTwice } from './actions.js'
import { Cart } from './cart.js'

async function Count({ name, of }) {
  return <p>{`${name}: ${(await getSession(of)).n ?? 0}`}</p>
}

export default async function Page() {
  const actions = { count, countTwice, countAndRedirect, countInCookie }
  return (
    <>
      <Count name="stored" of={sessions} />
      <Count name="in cookie" of={renewing} />
      <Cart cart={(await getSession(sessions)).cart} />
      {Object.entries(actions).map(([name, action]) => (
        <form key={name} action={action}>
          <button type="submit">{name}</button>
        </form>
      ))}
    </>
  )
}
