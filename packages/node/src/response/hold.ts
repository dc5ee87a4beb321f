import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import type { Exchange, MaybePromise } from '@sess/core'
import { Backlog } from './backlog.ts'
import { byteLength, type Call, checkCall, type Method, refuse } from './calls.ts'
import { hasClosed, isHttp2 } from './connection.ts'
import { commitAfterClose } from './disconnect.ts'
import { Facade, headersSentError } from './facade.ts'
import { handOver } from './failure.ts'
import { applyHead, withSessionHeaders } from './head.ts'

export type NodeResponse = ServerResponse | Http2ServerResponse

/** What `holdResponse` returns. */
export interface ResponseHold {
  /**
   * Says that the binding has just committed, and that the body will go in one piece. The response
   * then passes with no second commit, and still gets the session's headers.
   */
  open(): void
  /**
   * Says that the whole body will follow the next `writeHead` at once. The last commit then happens
   * there, which spares holding the head back when nothing has changed.
   */
  commitAtHead(): void
}

/**
 * For bindings: commits before the response's first byte, again before its last, and when the
 * client leaves, and adds the session's headers. When a commit fails, `onError` gets a blank
 * response to answer on, or a destroyed one if a part has left. `onHeldEnd` is for a framework that
 * has to know that the app has ended a response which still waits.
 */
export function holdResponse(
  response: NodeResponse,
  exchange: Exchange<object>,
  onError: (error: unknown) => void,
  onHeldEnd?: () => void,
): ResponseHold {
  return new Hold(response as ServerResponse, exchange, onError, onHeldEnd)
}

class Hold implements ResponseHold {
  readonly #response: ServerResponse
  readonly #exchange: Exchange<object>
  readonly #onError: (error: unknown) => void
  readonly #onHeldEnd: (() => void) | undefined
  readonly #inner: Record<Method, (...args: unknown[]) => unknown>
  /** `open` needs no more commits. `failed` is open for the error handler alone. */
  #phase: 'unsent' | 'streaming' | 'open' | 'failed' = 'unsent'
  #commitsAtHead = false
  /** `writeHead` has been called. On HTTP/1 it sends nothing, so it waits for the first output. */
  #headWaits = false
  /** What is left of `Content-Length`. The client takes the last of these bytes for the end. */
  #bytesLeft = 0
  /** Exists while a commit is under way. */
  #backlog: Backlog | undefined
  /** Exists while the app has sent something that Node has not been given. */
  #facade: Facade | undefined

  constructor(
    response: ServerResponse,
    exchange: Exchange<object>,
    onError: (error: unknown) => void,
    onHeldEnd: (() => void) | undefined,
  ) {
    const { writeHead, flushHeaders, write, end } = response
    this.#response = response
    this.#exchange = exchange
    this.#onError = onError
    this.#onHeldEnd = onHeldEnd
    this.#inner = { writeHead, flushHeaders, write, end } as never
    // V8 puts a function literal that is assigned to a property straight into the old generation,
    // where it would keep the whole request alive until a full collection. Hence the variables.
    const heldHead = (...args: unknown[]) => this.#writeHead(args)
    const heldFlush = () => void this.#output('flushHeaders', [])
    const heldWrite = (...args: unknown[]) => this.#output('write', args) as boolean
    const heldEnd = (...args: unknown[]) => this.#output('end', args) as ServerResponse
    response.writeHead = heldHead
    response.flushHeaders = heldFlush
    response.write = heldWrite
    response.end = heldEnd
    if (hasClosed(response)) this.#closed()
    else response.on('close', () => this.#closed())
  }

  open(): void {
    if (this.#phase === 'unsent' && !this.#facade) this.#phase = 'open'
  }

  commitAtHead(): void {
    this.#commitsAtHead = true
  }

  /** Node calls this for an implicit head too, so every head gets the session's headers here. */
  #writeHead(args: unknown[]): ServerResponse {
    const response = this.#response
    if (this.#facade) {
      // Middleware that asks Node's internals whether the head is out repeats the implicit call.
      if (args.length === 1 && args[0] === this.#facade.status) return response
      throw headersSentError(response, 'write')
    }
    if (this.#phase !== 'unsent' || response.headersSent) return this.#sendHead(args)
    if (this.#commitsAtHead && !this.#backlog) {
      this.#commit(args[0] as number)
      if (!this.#backlog) {
        this.#sendHead(args)
        this.#phase = 'open'
        return response
      }
    }
    applyHead(response, args)
    this.#headWaits = true
    if (isHttp2(response)) response.flushHeaders()
    else this.#facade = Facade.raise(response)
    return response
  }

  #sendHead(args: unknown[]): ServerResponse {
    const response = this.#response
    const head = withSessionHeaders(this.#exchange, response, args)
    return this.#inner.writeHead.apply(response, head) as ServerResponse
  }

  #output(method: Method, args: unknown[]): unknown {
    const response = this.#response
    if (this.#phase === 'open') return this.#inner[method].apply(response, args)
    if (this.#phase === 'failed') return method === 'end' ? response : false
    const call = { method, args }
    checkCall(response, call)
    if (!this.#backlog && this.#needsCommit(call))
      this.#commit(this.#facade?.status ?? response.statusCode)
    return this.#backlog ? this.#holdBack(this.#backlog, call) : this.#send(call)
  }

  #needsCommit({ method, args }: Call): boolean {
    if (this.#phase === 'unsent' || method === 'end') return true
    return this.#bytesLeft > 0 && byteLength(args) >= this.#bytesLeft
  }

  /** Opens a backlog, unless the commit succeeds at once. */
  #commit(status: number): void {
    let committing: MaybePromise<void>
    try {
      // A head that left before the hold began, or went past it, rules out a cookie too.
      if (!this.#facade && this.#response.headersSent) this.#exchange.responseHeaders()
      committing = this.#exchange.commit(status)
    } catch (error) {
      committing = Promise.reject(error)
    }
    if (!committing) return
    const backlog = new Backlog(this.#response)
    this.#backlog = backlog
    committing.then(() => this.#release(backlog)).catch((error) => this.#fail(error, backlog))
  }

  #holdBack(backlog: Backlog, call: Call): unknown {
    this.#facade ??= Facade.raise(this.#response)
    // The app cannot be blamed for output after an end that the response does not show.
    if (backlog.hasEnd && !this.#response.writableEnded)
      refuse(call.args, new Error('write after end'))
    else backlog.add(call)

    if (backlog.hasEnd) this.#facade.showEnded()
    else if (backlog.isFull) this.#facade.showFull()
    if (call.method !== 'end') return !backlog.isFull
    this.#onHeldEnd?.()
    return this.#response
  }

  #send({ method, args }: Call): unknown {
    const response = this.#response
    const isFirst = this.#phase === 'unsent'
    this.#phase = method === 'end' ? 'open' : 'streaming'
    this.#lowerFacade()
    if (this.#headWaits) {
      this.#headWaits = false
      this.#sendHead([response.statusCode])
    }
    if (method !== 'end') {
      if (isFirst) this.#bytesLeft = Number(response.getHeader('content-length') ?? 0)
      if (this.#bytesLeft > 0) this.#bytesLeft -= byteLength(args)
    }
    return this.#inner[method].apply(response, args)
  }

  /** The commit was for the first call. A later one may need a commit of its own. */
  #release(backlog: Backlog): void {
    this.#backlog = undefined
    backlog.replay((call, isFirst) =>
      isFirst ? this.#send(call) : this.#output(call.method, call.args),
    )
  }

  /** Also for what Node throws at a replayed call, whose caller has moved on. */
  #fail(error: unknown, backlog: Backlog): void {
    const response = this.#response
    this.#phase = 'failed'
    this.#backlog = undefined
    this.#lowerFacade()
    backlog.drop(error)
    // A response that breaks off is all that can still tell the client.
    if (response.headersSent) response.destroy(isHttp2(response) ? (error as Error) : undefined)
    else handOver(response, error, backlog.hasEnd, this.#inner)
    this.#onError(error)
  }

  #lowerFacade(): void {
    this.#facade?.lower()
    this.#facade = undefined
  }

  #closed(): void {
    if (this.#isUnfinished()) commitAfterClose(this.#exchange, () => this.#isUnfinished())
  }

  #isUnfinished(): boolean {
    return (this.#phase === 'unsent' || this.#phase === 'streaming') && !this.#backlog?.hasEnd
  }
}
