// Writes the fixtures of one release. README.md says how to run it on that release's code.

import { createHmac } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expressSessions, MemoryStore } from '@sess/express-session'
import { csrfToken, flash, sessionHandle } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import { startRedis } from '../support/redis.ts'
import { app, END, everyType, LONG_TEXT, SECRET, START, user } from './scene.ts'
import { STORES } from './stores.ts'

const redis = await startRedis()
let now = START
Date.now = () => now

/** A session with everything in it: its cookie, a CSRF token and its handle. */
async function full(options) {
  const { visit } = app({ user, ...options })
  const { cookie } = await visit('', (session) => {
    Object.assign(session, everyType(), { userId: 'ada' })
    session.cookie.maxAge = '90d'
    flash(session, 'info', 'Saved.')
    flash(session, 'info', 'Sent.')
    flash(session, 'error', 'Too late.')
  })
  const later = await visit(cookie, (session) => ({
    token: csrfToken(session),
    handle: sessionHandle(session),
  }))
  return { cookie: later.cookie || cookie, ...later.result }
}

async function regenerated({ visit, write }) {
  const before = await write('', { step: 'before' })
  const { cookie: after } = await visit(before, (session) => session.regenerate({ keep: true }))
  return { before, after }
}

async function moved(store) {
  const old = { secret: SECRET, store: memoryStore(), cookie: { name: 'old' } }
  const { visit } = app({ store, upgradeFrom: old })
  const before = await app(old).write('', { from: 'native' })
  const { cookie: after } = await visit(before, () => {})
  const loggedOut = await app(old).write('', { from: 'native' })
  const { result: loggedOutId } = await app(old).visit(loggedOut, (session) => session.id)
  await visit(loggedOut, (session) => session.destroy())
  return { before, after, loggedOut, loggedOutId }
}

async function movedFromExpressSession(store) {
  const [id, old] = ['an-id-of-express-session-32-long', new MemoryStore()]
  await promisify(old.set).call(old, id, {
    cookie: { originalMaxAge: null },
    from: 'express-session',
  })
  const signature = createHmac('sha256', SECRET).update(id).digest('base64').replace(/=+$/, '')
  const before = `connect.sid=${encodeURIComponent(`s:${id}.${signature}`)}`
  const upgradeFrom = expressSessions({ secret: SECRET, store: old })
  return { before, after: (await app({ store, upgradeFrom }).visit(before, () => {})).cookie }
}

/** Each of these cookie-only sessions is ended by one mark alone, except the last two. */
async function revoked(revocations) {
  const site = app({ revocations, user })
  const { visit, write, manager } = site
  const tick = () => (now += 10)
  const byAll = await write('', { userId: 'bob' })
  tick()
  await manager.revokeAll()
  tick()
  const [byUser, spared] = [await write('', { userId: 'cy' }), await write('', { userId: 'cy' })]
  const destroyed = await write('', { userId: 'di' })
  const byHandle = await write('', { userId: 'di' })
  const { before: replaced } = await regenerated(site)
  tick()
  await visit(spared, (session) => manager.revokeUser('cy', { except: session }))
  await visit(destroyed, (session) => session.destroy())
  await manager.revoke((await visit(byHandle, sessionHandle)).result)
  tick()
  const later = await write('', { userId: 'cy' })
  return { ended: { byAll, byUser, destroyed, byHandle, replaced }, live: { spared, later } }
}

async function play(store) {
  now = START
  const site = app({ store, user })
  const revised = await site.write('', { userId: 'ada', count: 0 })
  for (const count of [1, 2, 3]) await site.write(revised, { count })
  const destroyed = await site.write('', { userId: 'ada' })
  await site.visit(destroyed, (session) => session.destroy())

  now = END - 1000
  await site.visit(revised, (session) => session.touch())
  return {
    revised,
    destroyed,
    full: await full({ store }),
    encrypted: await full({ store, encrypt: true, user: undefined }),
    secure: await site.write('', { secure: true }, true),
    regenerated: await regenerated(site),
    moved: await moved(store),
    movedFromExpressSession: await movedFromExpressSession(store),
    revoked: await revoked(store),
  }
}

function save(name, fixture) {
  writeFileSync(
    join(import.meta.dirname, process.argv[2], `${name}.json`),
    JSON.stringify(fixture, null, 2),
  )
}

for (const [name, kind] of Object.entries(STORES)) {
  const place = { dir: mkdtempSync(join(tmpdir(), 'sess-record-')), url: redis.url }
  const store = kind.open(place)
  const cookies = await play(store)
  await store.close()
  save(name, { cookies, contents: await kind.save(place) })
  rmSync(place.dir, { recursive: true })
}
save('cookie-only', {
  full: await full({}),
  secure: await app({}).write('', { secure: true }, true),
  inTwo: await app({ cookie: { chunks: 3 } }).write('', { text: LONG_TEXT.slice(0, 4000) }),
  inThree: await app({ cookie: { chunks: 3 } }).write('', { text: LONG_TEXT }),
})
await redis.stop()
