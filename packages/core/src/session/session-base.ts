import { SessionError } from '../contracts/errors.ts'
import type { SessionControl } from '../contracts/exchange.ts'
import type { Data } from '../contracts/formats.ts'
import { setOwn } from '../records/own.ts'
import type { RequestExchange } from '../request/request-exchange.ts'

/** Where a session object keeps its exchange. Every copy of this package uses the same symbol. */
const EXCHANGE = Symbol.for('sess.exchange')

/** The exchange behind a session object. `caller` names the function that was given it. */
export function exchangeOf(session: unknown, caller: string): RequestExchange {
  const exchange = (session as { [EXCHANGE]?: RequestExchange } | null | undefined)?.[EXCHANGE]
  if (exchange) return exchange
  throw new SessionError(
    'SESS_INVALID_ARGUMENT',
    `${caller} takes a request's session, such as req.session. Is the session middleware mounted before this route?`,
  )
}

/** What every kind of session object extends, so that `flash` and the like accept it. */
export class SessionBase {
  readonly #control: SessionControl

  constructor(control: SessionControl) {
    this.#control = control
  }

  static {
    Object.defineProperties(SessionBase.prototype, {
      [EXCHANGE]: {
        get(this: SessionBase) {
          return this.#control
        },
      },
      // As `session[key] = value` with a key from outside, this is data like any other.
      ['__proto__']: {
        set(this: SessionBase, value: unknown) {
          setOwn(this as object as Data, '__proto__', value)
        },
      },
    })
  }
}
