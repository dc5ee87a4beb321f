import { createSessions, sessionHandle } from '@sess/base'
import { onTestFinished, vi } from 'vitest'
import { secret } from '../../../tests/support/http.ts'
import { remoteStore } from '../../../tests/support/stores.ts'

export { secret }

/** The engine with no HTTP around it. Pass `store: undefined` for cookie-only sessions. */
export function app(options = {}) {
  const events = []
  const store = 'store' in options || options.revocations ? options.store : remoteStore()
  const onEvent = (event) => event.type !== 'store-call' && events.push(event)
  const manager = createSessions({ secret, onEvent, ...options, store })

  /** Starts a request. Its `finish` commits, and gives the browser's next cookie. */
  async function open(cookie = '', headers = {}) {
    const exchange = await manager.open({ headers: { cookie, ...headers }, tls: false })
    const request = {
      exchange,
      get session() {
        return exchange.session
      },
      lines: [],
      async finish(status = 200) {
        await exchange.commit(status)
        request.lines = exchange.responseHeaders()?.['set-cookie'] ?? []
        if (request.lines.length === 0) return cookie
        const pairs = request.lines.map((line) => line.split(';')[0])
        return pairs.filter((pair) => !pair.endsWith('=')).join('; ')
      },
    }
    return request
  }

  async function visit(cookie, handler) {
    const request = await open(cookie)
    await handler(request)
    return request.finish()
  }

  return {
    manager,
    store,
    /** The store of sessions, or else that of revocations. */
    backing: store ?? options.revocations,
    events,
    open,
    visit,
    write: (cookie, data) => visit(cookie, ({ session }) => Object.assign(session, data)),
    read: async (cookie) => ({ ...(await open(cookie)).session }),
    handleOf: async (cookie) => sessionHandle((await open(cookie)).session),
    types: () => events.map(({ type }) => type),
  }
}

/** Stops the clock until the test ends, and returns a function that moves it on. */
export function stopClock(now = Date.UTC(2030, 0, 1)) {
  vi.useFakeTimers({ toFake: ['Date'], now })
  onTestFinished(() => void vi.useRealTimers())
  return (milliseconds) => vi.setSystemTime(Date.now() + milliseconds)
}

/** For `describe.each`: makes an app of each kind whose sessions can be ended for good. */
export const REVOCABLE = [
  ['in a store', (options) => app(options)],
  ['in a cookie, with revocations', (options) => app({ revocations: remoteStore(), ...options })],
]
