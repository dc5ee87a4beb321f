import { randomBytes } from 'node:crypto'
import { serve } from '@hono/node-server'
import { csrfToken, session, verifyCsrf } from '@sess/hono'
import { memoryStore } from '@sess/store-memory'
import { Hono } from 'hono'
import { html } from 'hono/html'

declare module '@sess/hono' {
  interface SessionData {
    user: string
  }
}

// The memory store ends every session at a restart, so a new secret does no more harm.
const secret = process.env.SESSION_SECRET || randomBytes(32).toString('base64url')

const app = new Hono()
app.use(session({ secret, store: memoryStore() }))

app.get('/', (c) => {
  const { user } = c.var.session
  const fields = user
    ? html`<p>Signed in as ${user}.</p><button>Sign out</button>`
    : html`<label>Name <input name="name" required></label> <button>Sign in</button>`
  return c.html(html`<!doctype html>
    <title>Sessions on Hono</title>
    <form method="post" action="${user ? '/logout' : '/login'}">
      <input type="hidden" name="csrf" value="${csrfToken(c.var.session)}">${fields}
    </form>`)
})

app.post('*', async (c, next) => {
  const { csrf } = await c.req.parseBody()
  if (!verifyCsrf(c.var.session, csrf)) return c.text('This form has expired. Reload it.', 403)
  await next()
})

app.post('/login', async (c) => {
  // A real app checks a password here.
  const { name } = await c.req.parseBody()
  if (typeof name !== 'string' || name === '') return c.text('A name is needed.', 400)
  await c.var.session.regenerate()
  c.var.session.user = name
  return c.redirect('/', 303)
})

app.post('/logout', async (c) => {
  await c.var.session.destroy()
  return c.redirect('/', 303)
})

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT || 3000) }, (info) =>
  console.log(`Listening at http://127.0.0.1:${info.port}`),
)
