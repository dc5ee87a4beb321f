// What docs/api.md and docs/guarantees.md say about cases that would surprise a reader.
import { cookieFor, createSessions, dataFor, session, sessionHandle } from '@sess/express'
import { memoryStore } from '@sess/store-memory'
import express from 'express'
import request from 'supertest'
import { expect, test } from 'vitest'
import { blocksOf } from '../docs/reader.ts'
import { secret } from '../support/http.ts'

const AsyncFunction = (async () => {}).constructor

const manager = (user = (data) => data.userId) =>
  createSessions({ secret, store: memoryStore(), user })

/** Runs `handler` in a request with `cookie`, and gives the cookie that the browser then has. */
async function visit(sessions, cookie, handler) {
  const app = express().use(session(sessions), async (req, res) => {
    await handler(req)
    res.end()
  })
  const { headers } = await request(app).get('/').set({ cookie }).expect(200)
  return headers['set-cookie'] ?? cookie
}

test('a value that is held across update() is the old one', async () => {
  const sessions = manager()
  const cookie = await cookieFor(sessions, { cart: [] })
  const example = blocksOf('docs/api.md', 'Counters and lists').at(-1).text
  await visit(sessions, cookie, AsyncFunction('req', example))
  expect(await dataFor(sessions, cookie)).toEqual({ cart: ['tea', 'jam'] })
})

test("a change of user keeps the object that holds the user's ID", async () => {
  const sessions = manager((data) => data.user?.id)
  const first = await cookieFor(sessions, { user: { id: 1, name: 'ada' }, cart: [] })
  const second = await visit(sessions, first, (req) => Object.assign(req.session.user, { id: 2 }))
  expect(await dataFor(sessions, second)).toEqual({ user: { id: 2, name: 'ada' } })
})

const signIn = (req) => Object.assign(req.session, { userId: 2 })
const regenerate = async (req) => {
  await req.session.regenerate()
  signIn(req)
}

test.for([
  ['a rotation', { userId: 1 }, (req) => req.session.regenerate({ keep: true }), 'ended', 'ended'],
  ["a visitor's sign-in", { cart: [] }, signIn, 'alive', 'ended'],
  ['regenerate()', { userId: 1 }, regenerate, 'alive', 'alive'],
  ['a change of user', { userId: 1 }, signIn, 'alive', 'alive'],
])('what reaches a session after %s', async ([, data, changeId, afterStraggler, afterRevoke]) => {
  async function outcomeOf(act) {
    const sessions = manager()
    const old = await cookieFor(sessions, data)
    let handle: string
    const current = await visit(sessions, old, (req) => {
      handle = sessionHandle(req.session)
      return changeId(req)
    })
    await act({ sessions, old, handle })
    return (await dataFor(sessions, current)) ? 'alive' : 'ended'
  }
  const straggler = (handler) => outcomeOf(({ sessions, old }) => visit(sessions, old, handler))

  for (const handler of [(req) => req.session.destroy(), regenerate, signIn]) {
    expect(await straggler(handler)).toBe(afterStraggler)
  }
  expect(await straggler((req) => delete req.session.userId)).toBe('alive')
  expect(await outcomeOf(({ sessions, handle }) => sessions.revoke(handle))).toBe(afterRevoke)
})
