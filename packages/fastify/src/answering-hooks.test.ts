import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import Fastify from 'fastify'
import { describe, expect, onTestFinished, test } from 'vitest'
import { secret, send } from '../../../tests/support/http.ts'
import { remoteStore } from '../../../tests/support/stores.ts'
import { session } from './index.ts'

const GUARDS = ['onRequest', 'preParsing', 'preValidation', 'preHandler']

const answers = {
  text: (reply) => reply.code(401).send('sign in'),
  JSON: (reply) => reply.code(401).send({ error: 'sign in' }),
  redirect: (reply) => reply.redirect('/login'),
  error: (reply) => reply.send(Object.assign(new Error('sign in'), { statusCode: 401 })),
  Response: (reply) => reply.send(Response.redirect('http://app.test/login')),
  'not found': (reply) => reply.callNotFound(),
  raw: (reply) => reply.raw.writeHead(401).end('sign in'),
  hijack: (reply) => reply.hijack().raw.writeHead(401).end('sign in'),
}

/** Each way for a hook to answer and yet let Fastify go on to its next step. */
const styles = {
  async: (answer) => async (request, reply) => void answer(request, reply),
  'async, then busy': (answer) => async (request, reply) => {
    answer(request, reply)
    await nextTurn()
  },
  callback:
    (answer) =>
    (request, reply, ...rest) => {
      answer(request, reply)
      rest.at(-1)()
    },
}

const clients = {
  async 'a socket'(app) {
    const origin = await app.listen({ host: '127.0.0.1', port: 0 })
    return async (url, headers) => {
      const { status, text, cookies } = await send(origin + url, { headers })
      return { status, text, cookies }
    }
  },
  inject: (app) => async (url, headers) => {
    const { statusCode, body, headers: got } = await app.inject({ url, headers })
    return { status: statusCode, text: body, cookies: [got['set-cookie'] ?? []].flat() }
  },
}

describe.for(Object.entries(clients))('through %s', ([, connect]) => {
  /** `ran` names each step that came after the guard. */
  async function guarded(hook, guard, options) {
    const app = Fastify({ forceCloseConnections: true })
    onTestFinished(() => app.close())
    if (options) await app.register(session, { secret, ...options })
    const ran = []
    const step = (name) => async () => void ran.push(name)
    const hooks = Object.fromEntries(GUARDS.map((name) => [name, [step(name)]]))
    for (const name of GUARDS.slice(0, GUARDS.indexOf(hook))) hooks[name] = []
    hooks[hook].unshift(guard)
    app.get('/', hooks, step('handler'))
    app.get('/slow-errors', { ...hooks, errorHandler: () => sleep(20, 'sorry') }, step('handler'))
    app.get('/start', (request) => Object.assign(request.session, { n: 1 }))
    return { ran, get: await connect(app) }
  }

  describe.for(GUARDS)('%s', (hook) => {
    test.for(Object.keys(answers))('that answers with %s ends the request', async (how) => {
      for (const style of Object.values(styles)) {
        const guard = style((request, reply) => {
          request.session?.set('returnTo', '/')
          answers[how](reply)
        })
        const bare = await guarded(hook, guard)
        const held = await guarded(hook, guard, { store: remoteStore() })
        const cookies = [expect.stringMatching(/^sid=/)]
        expect(await held.get('/')).toEqual({ ...(await bare.get('/')), cookies })
        expect([bare.ran, held.ran]).toEqual([[], []])
      }
    })

    test('that changes nothing ends the request while the deadline is moved', async () => {
      const store = remoteStore()
      const guard = styles.async((request, reply) => {
        request.session.touch()
        answers.text(reply)
      })
      const { get, ran } = await guarded(hook, guard, { store })
      const [cookie] = (await get('/start')).cookies[0].split(';')
      expect((await get('/', { cookie })).status).toBe(401)
      expect([store.calls.at(-1), ran]).toEqual(['touch', []])
    })

    test.for([
      ['the store', 1, 503],
      ['the data', Symbol(), 500],
    ])('ends the request although %s fails the commit', async ([, value, status]) => {
      const store = Object.assign(remoteStore(), {
        before: () => Promise.reject(new Error('down')),
      })
      for (const style of Object.values(styles)) {
        const guard = style((request, reply) => {
          request.session.value = value
          answers.text(reply)
        })
        const { get, ran } = await guarded(hook, guard, { store })
        expect(await get('/slow-errors')).toMatchObject({ status, text: 'sorry' })
        expect(ran).toEqual([])
      }
    })
  })

  test.for(['throws', 'returns another', 'sends another'])(
    'an answer stands when its handler then %s',
    async (then) => {
      const app = Fastify({ forceCloseConnections: true })
      onTestFinished(() => app.close())
      await app.register(session, { secret, store: remoteStore() })
      app.get('/', async (request, reply) => {
        request.session.order = 7
        reply.code(201).send('ordered')
        if (then === 'throws') throw new Error('no receipt')
        return then === 'returns another' ? 'again' : reply.code(202).send('again')
      })
      const { status, text, cookies } = await (await connect(app))('/')
      expect([status, text, cookies.length]).toEqual([201, 'ordered', 1])
    },
  )
})
