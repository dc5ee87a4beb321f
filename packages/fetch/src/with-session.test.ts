import { memoryStore } from '@sess/store-memory'
import { expect, onTestFinished, test, vi } from 'vitest'
import { secret, serve } from '../../../tests/support/http.ts'
import { createSessions, withSession } from './index.ts'

const bytes = (text) => new TextEncoder().encode(text)
const cookieOf = (response) => response.headers.getSetCookie().at(-1)?.split(';')[0]

/** A visitor whose session holds `{ n: 0 }`, unless it is `fresh`. */
async function visitor({ fresh = false, ...options } = {}) {
  const store = memoryStore()
  const sessions = createSessions({ secret, store, ...options })
  const self = {
    store,
    cookie: '',
    async visit(handler, extra?) {
      const request = new Request('http://localhost/', { headers: { cookie: self.cookie } })
      const response = await withSession(sessions, request, handler, extra)
      if (response) self.cookie = cookieOf(response) ?? self.cookie
      return response
    },
    data: async () => (await self.visit(({ session }) => Response.json(session))).json(),
  }
  if (!fresh) await self.visit(({ session }) => Response.json(Object.assign(session, { n: 0 })))
  return self
}

/** A response whose body the test writes. */
function streamed(init?) {
  const cancel = vi.fn()
  let writer: ReadableStreamDefaultController
  const start = (controller) => {
    writer = controller
  }
  const response = new Response(new ReadableStream({ start, cancel }), init)
  return { response, writer, cancel }
}

const counting = (answer) => (context) => {
  context.session.n = (context.session.n ?? 0) + 1
  return answer(context)
}

test('a redirect, whose headers are immutable, gets the cookie', async () => {
  const ann = await visitor({ fresh: true })
  const response = await ann.visit(counting(() => Response.redirect('http://localhost/home', 303)))
  expect([response.status, response.headers.get('location')]).toEqual([
    303,
    'http://localhost/home',
  ])
  expect(await ann.data()).toEqual({ n: 1 })
})

test("a proxied response keeps its status, body and cookies beside the session's", async () => {
  const theirs = ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2']
  const url = await serve((_, res) =>
    res.writeHead(202, 'Taken', { 'set-cookie': theirs }).end('hi'),
  )
  const ann = await visitor({ fresh: true })
  const response = await ann.visit(counting(() => fetch(url)))
  expect([response.status, response.statusText, await response.text()]).toEqual([
    202,
    'Taken',
    'hi',
  ])
  expect(response.headers.getSetCookie()).toEqual([...theirs, expect.stringContaining(ann.cookie)])
})

test("a response that all visitors share never holds one's cookie", async () => {
  const shared = new Response(null, { status: 204 })
  const ann = await visitor({ fresh: true })
  expect(cookieOf(await ann.visit(counting(() => shared)))).toBeDefined()
  expect([...shared.headers]).toEqual([])
})

test('a thrown Response is thrown on, with the cookie, and is no error', async () => {
  const ann = await visitor({ fresh: true })
  const leave = counting(() => Promise.reject(Response.redirect('http://localhost/login')))
  const thrown = await ann.visit(leave, { onError: () => new Response() }).catch((e) => e)
  expect(thrown.status).toBe(302)
  ann.cookie = cookieOf(thrown)
  expect(await ann.data()).toEqual({ n: 1 })
})

test('a thrown error is thrown on, after the changes are stored', async () => {
  const ann = await visitor()
  const error = new Error('Wrong password')
  await expect(ann.visit(counting(() => Promise.reject(error)))).rejects.toBe(error)
  expect(await ann.data()).toEqual({ n: 1 })
})

test.for(['get', 'replace'])('a failing store.%s rejects with the SessionError', async (method) => {
  const ann = await visitor()
  vi.spyOn(ann.store, method).mockRejectedValue(new Error('down'))
  await expect(ann.visit(counting(() => new Response('ok')))).rejects.toMatchObject({
    name: 'SessionError',
    status: 503,
  })
})

test('a failed commit cancels the body that will not be sent', async () => {
  const [ann, { response, cancel }] = [await visitor(), streamed()]
  vi.spyOn(ann.store, 'replace').mockRejectedValue(new Error('down'))
  await expect(ann.visit(counting(() => response))).rejects.toMatchObject({ status: 503 })
  expect(cancel).toHaveBeenCalledOnce()
})

test('a change is stored before the byte that completes Content-Length', async () => {
  const [ann, { response, writer }] = [
    await visitor(),
    streamed({ headers: { 'content-length': '4' } }),
  ]
  let session: object
  const { body } = await ann.visit((context) => {
    session = context.session
    return response
  })
  session.n = 1
  writer.enqueue(bytes('last'))
  await body.getReader().read()
  expect(await ann.data()).toEqual({ n: 1 })
})

test.for(['the client leaves', 'the stream fails'])('changes are kept when %s', async (event) => {
  const [ann, { response, writer, cancel }] = [await visitor(), streamed()]
  let session: object
  const { body } = await ann.visit((context) => {
    session = context.session
    return response
  })
  const reader = body.getReader()
  const reading = reader.read()
  session.n = 1
  if (event === 'the client leaves') {
    await reader.cancel('gone')
    expect(cancel).toHaveBeenCalledWith('gone')
  } else {
    writer.error(new Error('broken'))
    await expect(reading).rejects.toThrow('broken')
  }
  await expect.poll(ann.data).toEqual({ n: 1 })
})

test('an endless body is read a little ahead, and then only as the client asks', async () => {
  const pull = vi.fn((controller) => controller.enqueue(bytes('more')))
  const endless = new ReadableStream({ pull }, { highWaterMark: 0 })
  const reader = (await (await visitor()).visit(() => new Response(endless))).body.getReader()
  expect(pull.mock.calls.length).toBeLessThan(50)
  for (let reads = 0; reads < 50; reads++) await reader.read()
  expect(pull).toHaveBeenCalledTimes(50)
})

test('a silent stream gets its headers under fake timers', async () => {
  const ann = await visitor()
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  expect((await ann.visit(() => streamed().response)).status).toBe(200)
})

test('a handler that returns nothing can change a session, but not start one', async () => {
  const [known, fresh] = [await visitor(), await visitor({ fresh: true })]
  expect(await known.visit(counting(() => undefined))).toBeUndefined()
  expect(await known.data()).toEqual({ n: 1 })
  await expect(fresh.visit(counting(() => undefined))).rejects.toMatchObject({
    code: 'SESS_HEADERS_SENT',
  })
})

test('wrong arguments and a wrong answer are named', async () => {
  const [sessions, request] = [createSessions({ secret }), new Request('http://localhost/')]
  const handler = () => new Response()
  for (const args of [
    [{ secret }, request, handler],
    [sessions, handler],
    [sessions, { headers: {} }, handler],
    [sessions, request, () => ({ ok: true })],
  ]) {
    await expect(withSession(...args)).rejects.toMatchObject({ code: 'SESS_INVALID_ARGUMENT' })
  }
})
