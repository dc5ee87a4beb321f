import { redirect } from '@sveltejs/kit'

export async function GET({ locals, cookies }) {
  await locals.session.regenerate()
  locals.session.user = 'ann'
  cookies.set('theme', 'dark', { path: '/' })
  redirect(303, '/')
}
