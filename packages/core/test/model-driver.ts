import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createSessions, flash, sessionHandle, takeFlash } from '@sess/node'
import { memoryStore } from '@sess/store-memory'
import { secret } from './app.ts'

const STATES = { stored: 'live', gone: 'replaced', new: 'ended' }

/** How far each server's clock is from the store's. */
const SKEWS = [3000, -3000]

// One for all runs: each further instance would slow down every run after it.
const skew = new AsyncLocalStorage()

const isAlive = (call) =>
  call.then(
    () => true,
    (error) => (error.code === 'SESS_ENDED' ? false : Promise.reject(error)),
  )

/** The actions of model.ts, done to the engine through its public API. */
const actions = {
  set: ({ session }, key, value) => void Object.assign(session, { [key]: value }),
  delete: ({ session }, key) => void delete session[key],
  flash: ({ session }, text) => flash(session, 'info', text),
  takeFlash: ({ session }) => takeFlash(session, 'info'),
  save: ({ session }) => isAlive(session.save()),
  update: ({ session }) =>
    isAlive(session.update((data) => Object.assign(data, { n: (data.n ?? 0) + 1 }))),
  regenerate: ({ session }) => session.regenerate(),
  rotate: ({ session }) => session.regenerate({ keep: true }),
  destroy: ({ session }) => session.destroy(),
  setUser({ session }, user) {
    session.set('user', user)
    return isAlive(session.save())
  },
  async respond(exchange) {
    await exchange.commit(200)
    const pair = exchange.responseHeaders()?.['set-cookie'][0].split(';')[0]
    return pair === 'sid=' ? 'cleared' : pair && { pair, handle: sessionHandle(exchange.session) }
  },
  async disconnect(exchange) {
    exchange.abandon()
    await exchange.commit(0)
  },
}

/** Two servers with skewed clocks on one store, whose calls can be ordered and made to fail. */
export class Driver {
  /** Runs before each store call, and can return 'fail' or 'lose the answer'. */
  before = undefined
  hasFailed = false
  #time = Date.UTC(2030, 0, 1)
  #requests = {}
  #managers

  constructor(inCookie) {
    const memory = memoryStore()
    const remote = (object, names) =>
      Object.fromEntries(
        names.map((name) => [name, (...args) => this.#call(() => object[name](...args))]),
      )
    const store = {
      ...remote(memory, ['get', 'create', 'replace', 'touch', 'delete']),
      index: {
        ...remote(memory.index, ['add', 'remove', 'list']),
        scan: () => memory.index.scan(),
      },
      close: () => memory.close(),
    }
    const options = {
      secret,
      user: (data) => data.user,
      [inCookie ? 'revocations' : 'store']: store,
    }
    this.#managers = SKEWS.map(() => createSessions({ ...options, storeTimeout: '1m' }))
  }

  now = () => this.#time + (skew.getStore() ?? 0)

  close = () => this.#managers[0].close()

  async open(slot, pair = '') {
    const open = (manager) => manager.open({ headers: { cookie: pair }, tls: false })
    this.#requests[slot] = await this.#on(slot, open)
  }

  async look(slot, pair) {
    await this.open(slot, pair)
    const { session, state } = this.#requests[slot]
    const flash = takeFlash(session, 'info')
    return { state: STATES[state], data: { ...session }, flash }
  }

  /** Steps are ten milliseconds and a turn of the event loop apart. */
  tick() {
    this.#time += 10
    return nextTurn()
  }

  run(slot, name, args) {
    const events = {
      revoke: async (manager, cookie) => void (cookie && (await manager.revoke(cookie.handle))),
      revokeUser: (manager, user) => manager.revokeUser(user),
      revokeAll: (manager) => manager.revokeAll(),
      waitAMinute: () => {
        this.#time += 60_000
      },
    }
    return this.#on(slot, async (manager) =>
      name in events
        ? events[name](manager, ...args)
        : actions[name](this.#requests[slot], ...args),
    )
  }

  #on(slot, work) {
    const server = slot % SKEWS.length
    return skew.run(SKEWS[server], work, this.#managers[server])
  }

  async #call(run) {
    const fault = await this.before?.()
    const result = fault === 'fail' ? undefined : skew.run(0, run)
    if (!fault) return result
    this.hasFailed = true
    throw new Error('The store is down')
  }
}
