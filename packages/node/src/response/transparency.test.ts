import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { memoryStore } from '@sess/store-memory'
import { describe, expect, test } from 'vitest'
import { secret, send, serve } from '../../../../tests/support/http.ts'
import { remoteStore } from '../../../../tests/support/stores.ts'
import { sendHttp2, serveHttp2 } from '../../test/http2.ts'
import { withSession } from '../index.ts'

const large = Buffer.alloc(300_000, 'x')
const state = (res) => [res.headersSent, res.writableEnded, res.finished]

function codeOf(call) {
  try {
    call()
    return 'no error'
  } catch (error) {
    return error.code
  }
}

/** Each handler returns what it saw. That and the response must be the same without sessions. */
const handlers = {
  'end()': (res) => [state(res), res.end() === res, state(res)],
  'end(text)': (res) => state(res.end('héllo')),
  'end(text, encoding)': (res) => state(res.end('68c3a9', 'hex')),
  'end(bytes)': (res) => state(res.end(new Uint8Array([1, 2, 3]))),
  'end(callback)': (res) => new Promise((done) => res.end(() => done(state(res)))),
  'end(text, callback)': (res) => new Promise((done) => res.end('a', () => done(state(res)))),
  'end twice': (res) => state(res.end('a').end()),
  'write with each overload': async (res) => {
    const order = []
    const results = [res.write('a'), state(res), res.write('62', 'hex')]
    res.write('c', () => order.push('c'))
    await new Promise((done) => res.write('ZA==', 'base64', done))
    res.end()
    return [results, order]
  },
  'writeHead(status)': (res) => [res.writeHead(201) === res, state(res), state(res.end('a'))],
  'writeHead(status, object)': (res) =>
    state(res.writeHead(201, { 'X-A': '1', 'Set-Cookie': ['a=1', 'b=2'] }).end()),
  'writeHead(status, flat list)': (res) =>
    state(res.writeHead(200, ['X-A', '1', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end()),
  'writeHead(status, pairs)': (res) =>
    state(
      res
        .writeHead(200, [
          ['X-A', '1'],
          ['X-A', '2'],
        ])
        .end(),
    ),
  'writeHead over setHeader': (res) => {
    res.setHeader('x-a', 'old')
    res.setHeader('x-b', 'kept')
    res.writeHead(200, { 'X-A': 'new' }).end()
  },
  'writeHead with a length': (res) => {
    res.writeHead(200, { 'content-length': 4 })
    res.write('ab')
    res.write('é')
    res.end()
  },
  'no content': (res) => state(res.writeHead(204).end()),
  flushHeaders: async (res) => {
    const seen = [res.flushHeaders(), state(res)]
    await new Promise((done) => res.write('event', done))
    res.end()
    return seen
  },
  'a status set too late': (res) => {
    res.write('a')
    res.statusCode = 500
    res.end()
  },
  'headers set too late': (res) => {
    res.setHeader('x-a', '1')
    res.end()
    return [
      codeOf(() => res.setHeader('x-b', '1')),
      codeOf(() => res.appendHeader('x-a', '2')),
      codeOf(() => res.removeHeader('x-a')),
    ]
  },
  'writeHead twice': (res) => {
    res.writeHead(200)
    return [codeOf(() => res.writeHead(404)), state(res.end())]
  },
  'an odd list of headers': (res) => [codeOf(() => res.writeHead(200, ['a'])), state(res.end())],
  'a bad chunk': (res) => [
    codeOf(() => res.write(42)),
    codeOf(() => res.write(null)),
    state(res.end('a')),
  ],
  'back-pressure': async (res) => {
    const full = !res.write(large)
    const needsDrain = [res.writableNeedDrain]
    await once(res, 'drain')
    needsDrain.push(res.writableNeedDrain)
    res.write(large)
    res.end()
    return [full, needsDrain]
  },
  pipeline: (res) => pipeline(Readable.from([large, 'a', large, large]), res),
}

const http1Handlers = {
  'a bad status': (res) => [codeOf(() => res.writeHead(42)), state(res), state(res.end())],
  'writeHead(status, reason, object)': (res) =>
    state(res.writeHead(299, 'Fine', { 'x-a': '1' }).end()),
  'a bad reason': (res) => [
    codeOf(() => res.writeHead(200, 'a\r\nb')),
    state(res.writeHead(200, 'OK').end()),
  ],
  'a bad statusCode': (res) => {
    res.statusCode = 42
    const code = codeOf(() => res.flushHeaders())
    res.statusCode = 200
    res.end()
    return code
  },
  'an end clears the need to drain': (res) => [res.write(large), res.end().writableNeedDrain],
  'the socket is destroyed after the end': (res) => {
    const { socket } = res
    res.end('a')
    socket.destroy()
  },
  trailers: (res) => {
    res.writeHead(200, { trailer: 'x-sum' })
    res.write('a')
    res.addTrailers({ 'x-sum': '1' })
    res.end()
  },
  'write after end': async (res) => {
    const failed = once(res, 'error')
    res.end('a')
    res.write('b')
    return (await failed)[0].code
  },
}

describe.each([
  ['HTTP/1.1', serve, send, { ...handlers, ...http1Handlers }],
  ['HTTP/2', serveHttp2, sendHttp2, handlers],
])('over %s', (_, listen, request, cases) => {
  async function observe(handler, wrap, method) {
    const seen = Promise.withResolvers()
    const listener = (req, res) => {
      req.session?.set('n', 1)
      seen.resolve((async () => handler(res))())
    }
    const { status, reason, headers, trailers, cookies, bytes } = await request(
      await listen(wrap(listener)),
      { method },
    )
    const { date: _, 'set-cookie': __, 'cache-control': ___, ...others } = headers
    const theirs = cookies.filter((line) => !line.startsWith('sid='))
    const body = bytes.toString('latin1')
    return {
      ours: cookies.length - theirs.length,
      rest: { status, reason, others, trailers, theirs, body, seen: await seen.promise },
    }
  }

  async function expectNoDifference(handler, method) {
    const bare = await observe(handler, (listener) => listener, method)
    for (const store of [memoryStore(), remoteStore()]) {
      const wrap = (listener) => withSession({ secret, store }, listener)
      expect(await observe(handler, wrap, method)).toEqual({ ...bare, ours: 1 })
    }
  }

  test.each(Object.entries(cases))('%s', (_, handler) => expectNoDifference(handler, 'GET'))
  test('HEAD', () => expectNoDifference(cases['end(text)'], 'HEAD'))
})
