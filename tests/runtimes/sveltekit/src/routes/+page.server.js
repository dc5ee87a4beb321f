export function load({ locals: { session } }) {
  session.views = (session.views ?? 0) + 1
  return { text: `${session.user ?? 'visitor'}: ${session.views}` }
}
