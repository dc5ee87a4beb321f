import { Buffer } from 'node:buffer'
// Not the global timers, which an app's tests may fake.
import { clearTimeout, setTimeout } from 'node:timers'
import type { Exchange } from '@sess/core'

/** A body that no code of the app's is still producing. */
type WholeBody = string | Uint8Array | null

type Reader = ReadableStreamDefaultReader<Uint8Array>
type Read = ReturnType<Reader['read']>

/** workerd hands over even a string in pieces of 4 KiB. */
const MOST_CHUNKS_AHEAD = 32

/**
 * The body, if it is known to be whole without reading it. @hono/node-server replaces `Response`
 * with a class that keeps `[status, body]` under a symbol, and builds a slow stream only on demand.
 */
export function wholeBody(response: Response): WholeBody | undefined {
  const cache = Object.getOwnPropertySymbols(response).find((key) => key.description === 'cache')
  const body: unknown = (cache && Reflect.get(response, cache)?.[1]) ?? response.body
  const isWhole = body === null || typeof body === 'string' || body instanceof Uint8Array
  return isWhole ? body : undefined
}

/** Reads a body ahead to see whether it is whole, and otherwise passes it on. */
export class BodyReader {
  readonly #reader: Reader
  readonly #ahead: Read[] = []

  constructor(stream: ReadableStream<Uint8Array>) {
    this.#reader = stream.getReader()
  }

  /**
   * The bytes, if they all come at once. The Fetch API shows every body as a stream, and one that
   * was passed on as a stream would lose its `Content-Length`.
   */
  async whole(): Promise<Uint8Array | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined))
    })
    const chunks: Uint8Array[] = []
    try {
      while (chunks.length < MOST_CHUNKS_AHEAD) {
        const read = this.#reader.read()
        this.#ahead.push(read)
        // A read that fails waits its turn, and then fails the stream.
        const result = await Promise.race([read, late]).catch(() => undefined)
        if (result?.done) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)
        if (!(result?.value instanceof Uint8Array)) break
        chunks.push(result.value)
      }
      return undefined
    } finally {
      clearTimeout(timer)
    }
  }

  /**
   * Passes the body on, and commits before its end. A client takes the last of `length` bytes for
   * the end. If that commit fails, the stream breaks off.
   */
  stream(exchange: Exchange<object>, status: number, length: number): ReadableStream<Uint8Array> {
    let bytesLeft = length || Number.POSITIVE_INFINITY
    let stopped = false
    const stop = (reason: unknown) => {
      if (stopped) return
      stopped = true
      this.cancel(reason)
      exchange.abandon()
    }
    return new ReadableStream(
      {
        pull: async (controller) => {
          try {
            const { done, value } = await (this.#ahead.shift() ?? this.#reader.read())
            if (stopped) return
            bytesLeft -= value?.length ?? 0
            if (done || bytesLeft <= 0) await exchange.commit(status)
            if (done) controller.close()
            else controller.enqueue(value)
          } catch (error) {
            stop(error)
            throw error
          }
        },
        cancel: stop,
      },
      { highWaterMark: 0 },
    )
  }

  /** Tells the body's producer that nobody will read on. */
  cancel(reason: unknown): void {
    this.#reader.cancel(reason).catch(() => {})
  }
}
