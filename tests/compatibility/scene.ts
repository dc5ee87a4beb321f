// What the recorder and the tests have in common.

import { createSessions } from '@sess/node'

export const SECRET = 'the secret of the compatibility fixtures, and of nothing else'
export const HOUR = 3_600_000
/** When the recording begins. It ends two hours later. */
export const START = Date.UTC(2030, 0, 1)
export const END = START + 2 * HOUR

/** A value of every tagged type, also inside the others. */
export const everyType = () => ({
  text: 'é 😀 \0 \u2028 "quoted"\n',
  plain: { list: [1, 'two', null, true], empty: {} },
  date: new Date(1_700_000_000_123),
  bigint: -(2n ** 64n),
  numbers: [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -0, undefined],
  bytes: new Uint8Array([0, 1, 255]),
  buffer: Buffer.from([2, 254]),
  members: new Set([1, undefined, new Date(0)]),
  map: new Map<unknown, unknown>([
    [1n, new Set(['a'])],
    ['key', { $: ['Date', '0'] }],
  ]),
  dollar: { $: 1 },
})

export const LONG_TEXT = 'long '.repeat(1400)
export const DEVICE = { userAgent: 'A browser', ip: '192.0.2.1' }

export const user = (data) => data.userId

/** An app with no HTTP around it. */
export function app(options) {
  const events: string[] = []
  const onEvent = ({ type }) => type !== 'store-call' && events.push(type)
  const manager = createSessions({ secret: SECRET, storeTimeout: '30s', onEvent, ...options })

  /** One request. It gives what the handler returned, and the cookies that the response set. */
  async function visit(cookie, handler, tls = false) {
    const headers = { cookie, 'user-agent': DEVICE.userAgent }
    const exchange = await manager.open({ headers, tls, ip: DEVICE.ip })
    const result = await handler(exchange.session, exchange)
    await exchange.commit(200)
    const pairs = (exchange.responseHeaders()?.['set-cookie'] ?? []).map(
      (line) => line.split(';')[0],
    )
    return { result, cookie: pairs.filter((pair) => !pair.endsWith('=')).join('; ') }
  }

  return {
    manager,
    events,
    visit,
    read: async (cookie, tls?) => (await visit(cookie, (session) => ({ ...session }), tls)).result,
    write: async (cookie, data, tls?) =>
      (await visit(cookie, (session) => Object.assign(session, data), tls)).cookie || cookie,
  }
}
