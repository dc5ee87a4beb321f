import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import type { Exchange, MaybePromise } from '@sess/core'
import { byteLength, type Call, checkCall, chunkOf, type Method, refuse } from './calls.ts'
import { Facade, headersSentError } from './facade.ts'
import { handOver } from './failure.ts'
import { applyHead, isHttp2, joinHead } from './head.ts'

export type NodeResponse = ServerResponse | Http2ServerResponse

/** What `holdResponse` returns. */
export interface ResponseHold {
  /** The app has ended the response, which may still wait, or has lost it to the error handler. */
  readonly answered: boolean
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
 * For bindings: commits before the response's first byte and again before its last, and adds the
 * session's headers. When a commit fails, `onError` gets a blank response to answer on, or a
 * destroyed one if a part has left.
 */
export function holdResponse(
  response: NodeResponse,
  exchange: Exchange<object>,
  onError: (error: unknown) => void,
): ResponseHold {
  return new Hold(response as ServerResponse, exchange, onError)
}

class Hold implements ResponseHold {
  readonly #response: ServerResponse
  readonly #exchange: Exchange<object>
  readonly #onError: (error: unknown) => void
  readonly #inner: Record<Method, (...args: unknown[]) => unknown>
  /** `open` needs no more commits. `failed` is open for the error handler alone. */
  #phase: 'unsent' | 'streaming' | 'open' | 'failed' = 'unsent'
  /** Calls that wait for a commit. */
  #queue: Call[] | undefined
  #queuedLength = 0
  /** `writeHead` has been called. On HTTP/1 it sends nothing, so it waits for the first output. */
  #headWaits = false
  /** The status as of the first call that was held back. Later changes come too late. */
  #status: number | undefined
  /** What is left of `Content-Length`. The client takes the last of these bytes for the end. */
  #bytesLeft = Number.NaN
  #facade: Facade | undefined
  #watchesClose = false
  #commitsAtHead = false
  /** A commit that `writeHead` began, for the first output to wait for. */
  #begun: Promise<void> | undefined

  constructor(
    response: ServerResponse,
    exchange: Exchange<object>,
    onError: (error: unknown) => void,
  ) {
    const { writeHead, flushHeaders, write, end } = response
    this.#response = response
    this.#exchange = exchange
    this.#onError = onError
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
  }

  get answered(): boolean {
    return this.#phase === 'failed' || this.#facade?.writableEnded === true
  }

  open(): void {
    if (this.#phase === 'unsent' && !this.#facade) this.#phase = 'open'
  }

  commitAtHead(): void {
    this.#commitsAtHead = true
  }

  #writeHead(args: unknown[]): ServerResponse {
    const response = this.#response
    if (this.#facade?.headersSent) {
      // Middleware that asks Node's internals whether the head is out repeats the implicit call.
      if (args.length === 1 && args[0] === this.#status) return response
      throw headersSentError(response, 'write')
    }
    if (this.#commitsAtHead && this.#phase === 'unsent') this.#beginCommit(args[0] as number)
    if (this.#phase !== 'unsent' || response.headersSent) return this.#sendHead(args)
    checkCall(response, { method: 'writeHead', args })
    applyHead(response, args)
    this.#headWaits = true
    if (isHttp2(response)) response.flushHeaders()
    else this.#pretend(false)
    this.#watchClose()
    return response
  }

  #beginCommit(status: number): void {
    try {
      this.#begun ??= this.#exchange.commit(status) ?? undefined
    } catch (error) {
      this.#begun = Promise.reject(error)
    }
    if (this.#begun) this.#begun.catch(() => {})
    else this.#phase = 'open'
  }

  /** Node calls `writeHead` for implicit headers too, so the session's always go in here. */
  #sendHead(args: unknown[]): ServerResponse {
    const response = this.#response
    const { writeHead } = this.#inner
    const ours = this.#exchange.responseHeaders()
    const ready = !ours || response.headersSent ? args : joinHead(response, args, ours)
    if (ready) return writeHead.apply(response, ready) as ServerResponse
    checkCall(response, { method: 'writeHead', args })
    applyHead(response, args)
    const headers = this.#exchange.responseHeaders(response.getHeader('set-cookie'))
    for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value)
    return writeHead.call(response, response.statusCode) as ServerResponse
  }

  #output(method: Method, args: unknown[]): unknown {
    const response = this.#response
    if (this.#phase === 'open') return this.#inner[method].apply(response, args)
    if (this.#phase === 'failed') return method === 'end' ? response : false
    const call = { method, args }
    checkCall(response, call)
    if (this.#queue) return this.#enqueue(this.#queue, call)
    if (!this.#needsCommit(call)) return this.#send(call)

    let committing: MaybePromise<void>
    try {
      if (response.headersSent && !this.#headWaits) this.#exchange.responseHeaders()
      committing = this.#begun ?? this.#exchange.commit(this.#status ?? response.statusCode)
      this.#begun = undefined
    } catch (error) {
      this.#fail(error, [call])
      return method === 'end' ? response : false
    }
    if (!committing) return this.#send(call)
    const queue: Call[] = []
    this.#queue = queue
    committing.then(
      () => this.#release(queue),
      (error) => this.#fail(error, queue),
    )
    return this.#enqueue(queue, call)
  }

  #needsCommit({ method, args }: Call): boolean {
    if (this.#phase === 'unsent' || method === 'end') return true
    return this.#bytesLeft > 0 && byteLength(args) >= this.#bytesLeft
  }

  #send({ method, args }: Call): unknown {
    const response = this.#response
    const isFirst = this.#phase === 'unsent'
    this.#phase = method === 'end' ? 'open' : 'streaming'
    this.#stopPretending()
    if (this.#headWaits) {
      this.#headWaits = false
      this.#sendHead([response.statusCode])
    }
    if (method !== 'end') {
      if (isFirst) this.#bytesLeft = Number(response.getHeader('content-length'))
      if (this.#bytesLeft > 0) this.#bytesLeft -= byteLength(args)
      this.#watchClose()
    }
    return this.#inner[method].apply(response, args)
  }

  #enqueue(queue: Call[], call: Call): unknown {
    queue.push(call)
    this.#pretend(call.method === 'end')
    if (call.method === 'end') return this.#response
    this.#queuedLength += chunkOf(call.args)?.length ?? 0
    return !this.#queueIsFull()
  }

  /** The stream's own threshold, so that on release it is full too and emits 'drain' by itself. */
  #queueIsFull(): boolean {
    return this.#queuedLength >= this.#response.writableHighWaterMark
  }

  #release(queue: Call[]): void {
    const owedDrain = this.#queueIsFull()
    this.#queue = undefined
    this.#queuedLength = 0
    let hasRoom = true
    try {
      for (const call of queue) {
        const result = call === queue[0] ? this.#send(call) : this.#output(call.method, call.args)
        if (result === false || call.method === 'end') hasRoom = false
      }
    } catch (error) {
      // The caller that would have caught this has moved on.
      this.#fail(error, queue)
      return
    }
    // The `flush` of the compression middleware found nothing to flush while the writes were held.
    if (this.#phase === 'streaming') (this.#response as { flush?(): void }).flush?.()
    if (owedDrain && hasRoom) this.#response.emit('drain')
  }

  #fail(error: unknown, dropped: Call[]): void {
    const response = this.#response
    this.#phase = 'failed'
    this.#queue = undefined
    this.#stopPretending()
    for (const { args } of dropped) refuse(args, error)
    const hasEnded = dropped.some(({ method }) => method === 'end')
    // A response that breaks off is all that can still tell the client.
    if (response.headersSent) response.destroy(isHttp2(response) ? (error as Error) : undefined)
    else handOver(response, error, hasEnded, this.#inner)
    this.#onError(error)
  }

  #pretend(ended: boolean): void {
    this.#facade ??= Facade.of(this.#response)
    this.#facade.headersSent = true
    this.#facade.writableEnded ||= ended
    this.#status ??= this.#response.statusCode
  }

  #stopPretending(): void {
    if (!this.#facade?.headersSent) return
    this.#facade.headersSent = this.#facade.writableEnded = false
    this.#response.statusCode = this.#status as number
  }

  /** A stream whose client leaves is often never ended. */
  #watchClose(): void {
    if (this.#watchesClose) return
    this.#watchesClose = true
    this.#response.on('close', () => {
      if (this.#phase === 'unsent' || this.#phase === 'streaming') this.#exchange.abandon()
    })
  }
}
