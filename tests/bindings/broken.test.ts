import { bindingSuite } from '@sess/conformance'
import { createSessions, holdResponse, requestFacts } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import { describe, expect, test } from 'vitest'
import { sendAnswer, sendError, serveNode } from './frameworks.ts'

const sound = {
  facts: requestFacts,
  open: (manager, facts) => manager.open(facts),
  hold: holdResponse,
  expose: (request, exchange) =>
    Object.defineProperty(request, 'session', {
      get: () => exchange.session,
      set: (value) => exchange.assign(value),
    }),
  fail: sendError,
}

/** A binding for node:http in which `flaws` replace some of the sound steps. */
function bindingWith(flaws) {
  const steps = { ...sound, ...flaws }
  return ({ options, handle, report }) => {
    const manager = createSessions(options)
    return async (request, response) => {
      const fail = (error) => {
        report(error)
        steps.fail(response, error)
      }
      try {
        if (!manager.skips(request)) {
          const exchange = await steps.open(manager, steps.facts(request))
          steps.hold(response, exchange, fail)
          steps.expose(request, exchange)
        }
        sendAnswer(response, await handle(request))
      } catch (error) {
        fail(error)
      }
    }
  }
}

/** A binding whose hold talks to an exchange with some methods replaced. */
function holding(replace) {
  const hold = (response, exchange, fail) => {
    const methods = {
      commit: (status) => exchange.commit(status),
      abandon: () => exchange.abandon(),
      responseHeaders: (own) => exchange.responseHeaders(own),
    }
    holdResponse(response, { ...methods, ...replace(exchange, response) }, fail)
  }
  return bindingWith({ hold })
}

const BROKEN = [
  {
    flaw: 'sends before the commit',
    rule: 'no byte leaves until the store has the change',
    serve: holding((exchange) => ({ commit: (status) => void exchange.commit(status) })),
  },
  {
    flaw: 'swallows a failed commit',
    rule: 'a failed commit is a 503',
    serve: holding((exchange) => ({
      commit: (status) => (async () => exchange.commit(status))().catch(() => {}),
    })),
  },
  {
    flaw: 'does not commit again at the end of a stream',
    rule: 'a change during a stream is stored',
    serve: holding((exchange, response) => ({
      commit: (status) => (response.headersSent ? undefined : exchange.commit(status)),
    })),
  },
  {
    flaw: 'drops changes when the handler throws',
    rule: 'changes are kept when the handler throws',
    serve: holding((exchange) => ({
      commit: (status) => (status >= 400 ? undefined : exchange.commit(status)),
    })),
  },
  {
    flaw: 'overlooks a client that leaves',
    rule: 'although the handler never answers',
    serve: holding((exchange, response) => ({
      commit: (status) => (response.destroyed ? undefined : exchange.commit(status)),
    })),
  },
  {
    flaw: 'writes on every request',
    rule: 'an unchanged session costs one read',
    serve: holding((exchange) => ({
      commit(status) {
        exchange.session.touch()
        return exchange.commit(status)
      },
    })),
  },
  {
    flaw: "overwrites the app's cookies",
    rule: "the app's own cookies are kept",
    serve: holding((exchange) => ({ responseHeaders: () => exchange.responseHeaders() })),
  },
  {
    flaw: 'lets caches keep the cookie',
    rule: 'gets Cache-Control: no-store',
    serve: holding((exchange) => ({
      responseHeaders(own) {
        const headers = exchange.responseHeaders(own)
        return headers && { 'set-cookie': headers['set-cookie'] }
      },
    })),
  },
  {
    flaw: 'turns an outage into a miss',
    rule: 'a failed load is a 503',
    serve: bindingWith({
      open: (manager, facts) =>
        (async () => manager.open(facts))().catch(() => manager.open({ headers: {}, tls: false })),
    }),
  },
  {
    flaw: 'redirects although the commit failed',
    rule: 'a failed commit reaches the error handler',
    serve: bindingWith({
      fail: (response, error) => sendError(response.setHeader('location', '/welcome'), error),
    }),
  },
  {
    flaw: 'overlooks TLS',
    rule: 'named __Host-sid over TLS',
    serve: bindingWith({ facts: ({ headers }) => ({ headers, tls: false }) }),
  },
  {
    flaw: 'reads only the first Cookie header',
    rule: 'found in any real spelling',
    serve: bindingWith({
      facts: (request) => ({
        headers: { cookie: request.headersDistinct.cookie?.[0] },
        tls: false,
      }),
    }),
  },
  {
    flaw: 'keeps the session in a plain property',
    rule: 'a logout empties the session',
    serve: bindingWith({ expose: (request, { session }) => Object.assign(request, { session }) }),
  },
  {
    flaw: 'leaves out the skip option',
    rule: 'the skip option',
    serve: (app) => serveNode({ ...app, options: { ...app.options, skip: undefined } }),
  },
]

function rulesFor(options) {
  const rules = new Map()
  bindingSuite({ test: (name, run) => rules.set(name, run), ...options })
  return rules
}

describe.concurrent('the binding suite', () => {
  const store = () => memoryStore()

  test.for(BROKEN)('rejects a binding that $flaw', async ({ rule, serve }) => {
    const [name, run] = [...rulesFor({ serve, store })].find(([name]) => name.includes(rule))
    await rulesFor({ serve: bindingWith({}), store }).get(name)()
    const error = await run().catch((error) => error)
    expect(error?.message).toContain(`Broken rule: ${name}.`)
    expect(error.message).toMatch(/: expected .*, got /)
  })

  test('refuses options that make no sense', () => {
    expect(() => rulesFor({})).toThrow(/serve/)
    expect(() => rulesFor({ serve: serveNode, store: memoryStore() })).toThrow(/store/)
    expect(() => rulesFor({ serve: serveNode, store, revocations: store })).toThrow(/revocations/)
  })
})
