'use server'

import { withSession } from '@sess/next'
import { redirect } from 'next/navigation'
import { sessions } from '../sessions.ts'

export async function signIn(form: FormData) {
  // A real app checks a password here.
  const name = form.get('name')
  if (typeof name !== 'string' || name === '') return
  await withSession(sessions, async (context) => {
    await context.session.regenerate()
    context.session.user = name
    redirect('/')
  })
}

export async function signOut() {
  await withSession(sessions, (context) => context.session.destroy())
}
