'use server'

import { withSession } from '@sess/next'
import { redirect } from 'next/navigation'
import { renewing, sessions } from '../sessions.js'

const add = ({ session }) => {
  session.n = (session.n ?? 0) + 1
}

export async function count() {
  await withSession(sessions, add)
}

export async function countTwice() {
  await count()
  await count()
}

export async function countAndRedirect() {
  await withSession(sessions, (context) => {
    add(context)
    redirect('/?redirected')
  })
}

export async function countInCookie() {
  await withSession(renewing, add)
}
