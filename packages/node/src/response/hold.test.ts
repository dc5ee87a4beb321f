import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { secret, send, serve } from '../../../../tests/support/http.ts'
import { dump, remoteStore } from '../../../../tests/support/stores.ts'
import { sendHttp2, serveHttp2 } from '../../test/http2.ts'
import { withSession } from '../index.ts'

const refuse = () => Promise.reject(new Error('down'))
const storedData = async (store) =>
  [...(await dump(store)).values()].map(({ text }) => JSON.parse(text)[2])

function report(error, _req, res) {
  if (res.headersSent) return
  res.statusCode = error.status
  res.end(error.code)
}

async function reportLater(...args) {
  for (let turn = 0; turn < 5; turn++) await nextTurn()
  report(...args)
}

const answers = {
  end: (res) => res.end('done'),
  'writeHead and end': (res) => res.writeHead(200, { etag: '"1"' }).end('done'),
  'write and end': (res) => res.write('done') + res.end('done'),
  'flushHeaders, then events': async (res) => {
    res.flushHeaders()
    for (let turn = 0; turn < 10; turn++) await nextTurn(res.write('done'))
    res.end()
  },
  pipe: (res) => Readable.from(['done', 'done', 'done']).pipe(res),
}

describe.each([
  ['HTTP/1.1', serve, send],
  ['HTTP/2', serveHttp2, sendHttp2],
])('over %s', (_, listen, request) => {
  describe.each(Object.entries(answers))('%s', (_, answer) => {
    test('no header is sent before the store has answered', async () => {
      const store = remoteStore()
      let sentEarly = null
      const listener = withSession({ secret, store }, (req, res) => {
        store.before = async () => {
          for (let turn = 0; turn < 5; turn++) await nextTurn()
          sentEarly = Reflect.get(Object.getPrototypeOf(res), 'headersSent', res)
        }
        req.session.n = 1
        return answer(res)
      })
      expect((await request(await listen(listener))).status).toBe(200)
      expect(sentEarly).toBe(false)
    })

    test.each([
      ['the store', 1, report, 503, 'SESS_STORE_FAILED'],
      ['the store, with a slow error handler', 1, reportLater, 503, 'SESS_STORE_FAILED'],
      ['the data', Symbol(), report, 500, 'SESS_UNSERIALIZABLE'],
      ['the data, with a slow error handler', Symbol(), reportLater, 500, 'SESS_UNSERIALIZABLE'],
    ])("a failure of %s sends only the error handler's answer", async (...row) => {
      const [, value, onError, status, text] = row
      const store = Object.assign(remoteStore(), { before: refuse })
      const handler = (req, res) => {
        req.session.value = value
        res.setHeader('content-type', 'text/event-stream')
        res.setHeader('cache-control', 'max-age=600')
        res.setHeader('access-control-allow-origin', '*')
        return answer(res)
      }
      const response = await request(await listen(withSession({ secret, store }, handler, onError)))
      expect(response).toMatchObject({ status, text, cookies: [] })
      expect(response.headers['access-control-allow-origin']).toBe('*')
      for (const name of ['content-type', 'cache-control', 'etag'])
        expect(response.headers[name]).toBeUndefined()
    })
  })

  describe.each([
    ['chunked', {}],
    ['of a known length', { 'content-length': 2 }],
  ])('a streamed response, %s', (_, headers) => {
    const streaming = (store, between) =>
      withSession(
        { secret, store },
        async (req, res) => {
          req.session.step = 1
          await new Promise((done) => res.writeHead(200, headers).write('a', done))
          between()
          req.session.step = 2
          await new Promise((done) => res.write('b', done))
          res.end()
        },
        report,
      )

    test('stores later changes before it ends', async () => {
      const store = remoteStore()
      const slowDown = () => {
        store.before = () => new Promise((done) => setTimeout(done, 30))
      }
      expect((await request(await listen(streaming(store, slowDown)))).text).toBe('ab')
      expect(await storedData(store)).toEqual([{ step: 2 }])
    })

    test('breaks off if they cannot be stored', async () => {
      const store = remoteStore()
      const url = await listen(streaming(store, () => Object.assign(store, { before: refuse })))
      await expect(request(url)).rejects.toThrow()
    })
  })

  test('what needs a new cookie throws once the response has started', async () => {
    const listener = withSession({ secret, store: remoteStore() }, async (req, res) => {
      await new Promise((done) => res.write('a:', done))
      res.end(await req.session.regenerate().catch((error) => error.code))
    })
    expect((await request(await listen(listener))).text).toBe('a:SESS_HEADERS_SENT')
  })
})

test('changes between writeHead and end are stored', async () => {
  const store = remoteStore()
  const listener = withSession({ secret, store }, (req, res) => {
    res.writeHead(200)
    req.session.n = 1
    res.end()
  })
  expect((await send(await serve(listener))).cookies).toHaveLength(1)
  expect(await storedData(store)).toEqual([{ n: 1 }])
})

test('changes are stored when the client leaves a stream that is never ended', async () => {
  const store = remoteStore()
  const listener = withSession({ secret, store }, (req, res) => {
    req.session.step = 1
    res.write('a', () => {
      req.session.step = 2
    })
  })
  const [response] = await once(get(await serve(listener)), 'response')
  response.destroy()
  await vi.waitFor(async () => expect(await storedData(store)).toEqual([{ step: 2 }]), 30_000)
})

test('the callbacks of dropped calls get the error', async () => {
  const store = Object.assign(remoteStore(), { before: refuse })
  const written = Promise.withResolvers()
  const handler = (req, res) => {
    req.session.n = 1
    res.write('a', written.resolve)
  }
  await send(await serve(withSession({ secret, store }, handler, report)))
  expect(await written.promise).toMatchObject({ code: 'SESS_STORE_FAILED' })
})

test('an error handler that sets nothing still ends a streamed response, with the status', async () => {
  const store = Object.assign(remoteStore(), { before: refuse })
  const handler = (req, res) => res.write(String(req.session.set('n', 1)))
  const listener = withSession({ secret, store }, handler, (_error, _req, res) => res.end())
  expect((await send(await serve(listener))).status).toBe(503)
})

test('an error that Node throws for a held call goes to the error handler', async () => {
  const failed = Promise.withResolvers()
  const handler = (req, res) => {
    req.session.n = 1
    res.strictContentLength = true
    res.writeHead(200, { 'content-length': 1 }).end('too long')
  }
  const listener = withSession({ secret, store: remoteStore() }, handler, failed.resolve)
  await expect(send(await serve(listener))).rejects.toThrow()
  expect(await failed.promise).toMatchObject({ code: 'ERR_HTTP_CONTENT_LENGTH_MISMATCH' })
})

test("a list of cookies that the app reuses never gains the session's", async () => {
  const shared = ['a=1']
  const listener = withSession({ secret }, (req, res) => {
    req.session.n = 1
    res.setHeader('set-cookie', shared).end()
  })
  expect((await send(await serve(listener))).cookies).toHaveLength(2)
  expect(shared).toEqual(['a=1'])
})

test("a stream's end does not cut short an error handler that takes its time", async () => {
  const store = Object.assign(remoteStore(), { before: refuse })
  const failed = Promise.withResolvers()
  const handler = async (req, res) => {
    req.session.n = 1
    res.write('a')
    await failed.promise
    res.end()
  }
  const render = async (_error, _req, res) => {
    res.statusCode = 503
    await nextTurn()
    await nextTurn(failed.resolve())
    res.end('Sorry')
  }
  const response = await send(await serve(withSession({ secret, store }, handler, render)))
  expect(response).toMatchObject({ status: 503, text: 'Sorry' })
})

test('closing the server lets a held answer out', async () => {
  const store = remoteStore()
  store.before = () => nextTurn().then(() => nextTurn(void server.close()))
  const listener = withSession({ secret, store }, (req, res) => {
    req.session.n = 1
    res.end('done')
  })
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  expect((await send(`http://127.0.0.1:${server.address().port}`)).text).toBe('done')
})

test.each([
  ['end', (res) => res.end()],
  ['writeHead', (res) => res.writeHead(200, { 'Set-Cookie': 'a=1' }).end()],
])('after %s, earlier middleware finds the cookie with getHeader', async (_, answer) => {
  let seen: unknown
  const listener = withSession({ secret, store: remoteStore() }, (req, res) => {
    req.session.n = 1
    answer(res)
  })
  const url = await serve((req, res) => {
    const { writeHead } = res
    res.writeHead = (...args) => {
      seen = res.getHeader('set-cookie')
      return writeHead.apply(res, args)
    }
    listener(req, res)
  })
  const { cookies } = await send(url)
  expect(cookies.at(-1)).toMatch(/^sid=/)
  expect(seen).toEqual(cookies)
})
