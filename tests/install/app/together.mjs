// Each tarball carries its own copy of core. What one of them makes, the others must accept.
import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { SessionError, session } from '@sess/express'
import { createSessions } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import express from 'express'

assert.throws(() => memoryStore({ max: 0 }), SessionError)

const secret = randomBytes(32).toString('hex')
const sessions = createSessions({ secret, store: memoryStore(), user: (data) => data.userId })
const app = express().use(session(sessions))
app.get('/', (req, res) => {
  req.session.userId = 'ann'
  res.end()
})
const server = app.listen(0, '127.0.0.1')
await once(server, 'listening')
await fetch(`http://127.0.0.1:${server.address().port}/`)
assert.equal((await sessions.listByUser('ann')).length, 1)
server.close()
server.closeAllConnections()
