import { Readable, Stream } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import Fastify from 'fastify'
import { expect, test, vi } from 'vitest'
import { secret } from '../../../tests/support/http.ts'
import { remoteStore } from '../../../tests/support/stores.ts'
import { session } from './index.ts'

function answerWith(body, beforeStoreCall) {
  const store = Object.assign(remoteStore(), { before: beforeStoreCall })
  const app = Fastify().register(session, { secret, store })
  app.get('/', (request) => {
    request.session.n = 1
    return body
  })
  return app.inject('/')
}

test('a stream that fails before its first byte goes to the error handler', async () => {
  const body = new Readable({ read: () => void body.destroy(new Error('no such file')) })
  const response = await answerWith(body)
  expect(response.json()).toMatchObject({ statusCode: 500, message: 'no such file' })
  expect(response.cookies).toHaveLength(1)
})

test('a stream that fails during the commit breaks the response off', async () => {
  const body = new Readable({ read() {} })
  body.push('first')
  const response = answerWith(body, () => nextTurn(body.destroy(new Error('no such file'))))
  await expect(response).rejects.toMatchObject({ code: 'LIGHT_ECONNRESET' })
})

test("a failed commit releases a stream that is not Node's own Readable", async () => {
  const body = Object.assign(new Stream(), { destroy: vi.fn(), pipe: (to) => to.write('first') })
  const response = await answerWith(body, () => Promise.reject(new Error('down')))
  expect(response.statusCode).toBe(503)
  await vi.waitFor(() => expect(body.destroy).toHaveBeenCalledOnce(), 30_000)
})

test("a handler's own answer to an outage stands, also as a Response", async () => {
  const store = Object.assign(remoteStore(), { before: () => Promise.reject(new Error('down')) })
  const app = Fastify().register(session, { secret, store })
  app.get('/', (request) => {
    request.session.n = 1
    return request.session.save().catch(() => new Response('Try later', { status: 502 }))
  })
  expect(await app.inject('/')).toMatchObject({ statusCode: 502, body: 'Try later' })
})
