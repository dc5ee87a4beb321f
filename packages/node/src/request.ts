import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import type { TLSSocket } from 'node:tls'
import { type Exchange, type RequestFacts, SessionError } from '@sess/core'

export type NodeRequest = IncomingMessage | Http2ServerRequest

/** Every copy of this package uses the same symbol. */
const MOUNT = Symbol.for('sess.mount')

interface Mounted {
  [MOUNT]?: { readonly manager: object; readonly exchange: MountedExchange }
}

/** `assignId` is the drop-in's, and says whether it has taken the value. */
type MountedExchange = Exchange<object> & { assignId?(value: unknown): boolean }

const SESSION: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: Mounted) {
    return this[MOUNT]?.exchange.session
  },
  set(this: Mounted, value: unknown) {
    const exchange = this[MOUNT]?.exchange
    if (exchange) exchange.assign(value)
    // A request that only inherits the accessor acts as if it had none.
    else Object.defineProperty(this, 'session', { value, writable: true, configurable: true })
  },
}

const SESSION_ID: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: Mounted) {
    return this[MOUNT]?.exchange.id
  },
  // Without a setter, code that is not in strict mode would carry on under the wrong session.
  set(this: Mounted, value: unknown) {
    const exchange = this[MOUNT]?.exchange
    if (value === exchange?.id || exchange?.assignId?.(value)) return
    throw new SessionError(
      'SESS_UNSUPPORTED',
      'sessionID cannot be assigned: an ID comes from the cookie, or from regenerate().',
    )
  },
}

/** For bindings: what the engine needs of a request. `context` is the framework's own object. */
export function requestFacts(request: NodeRequest, context: object = request): RequestFacts {
  return new NodeFacts(request, context)
}

class NodeFacts implements RequestFacts {
  readonly headers: RequestFacts['headers']
  readonly context: { ip?: string }
  readonly #request: NodeRequest

  constructor(request: NodeRequest, context: object) {
    this.headers = request.headers as RequestFacts['headers']
    this.context = context
    this.#request = request
  }

  get tls(): boolean {
    return (this.#request.socket as TLSSocket | undefined)?.encrypted === true
  }

  /** Each framework has an `ip` that follows its own trust-proxy setting. */
  get ip(): string | undefined {
    return this.context.ip ?? this.#request.socket?.remoteAddress
  }
}

/** For bindings: whether `manager` has given `request` its session. Anyone else's is an error. */
export function isMounted(request: object, manager: object): boolean {
  if ((request as { session?: unknown }).session === undefined) return false
  if ((request as Mounted)[MOUNT]?.manager === manager) return true
  throw new SessionError(
    'SESS_ALREADY_MOUNTED',
    'This request has a session already. Mount one session middleware, or give each mount the same manager from createSessions().',
  )
}

/**
 * For bindings: adds `session` and `sessionID` as accessors, since `regenerate` swaps both. If the
 * framework gives its requests a `prototype` that is the app's own, they are defined there, once.
 */
export function mount(
  request: object,
  manager: object,
  exchange: Exchange<object>,
  prototype?: object,
): void {
  const mounted = request as Mounted
  mounted[MOUNT] = { manager, exchange }
  if (prototype && prepared.has(prototype)) return
  Object.defineProperty(prototype ?? request, 'session', SESSION)
  Object.defineProperty(prototype ?? request, 'sessionID', SESSION_ID)
  if (prototype) prepared.add(prototype)
}

const prepared = new WeakSet<object>()
