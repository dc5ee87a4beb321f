import type { ServerResponse } from 'node:http'
import { type Call, chunkOf, refuse } from './calls.ts'

/** Output that waits for a commit, with the back-pressure that the response would have given. */
export class Backlog {
  hasEnd = false
  readonly #response: ServerResponse
  readonly #calls: Call[] = []
  #length = 0

  constructor(response: ServerResponse) {
    this.#response = response
  }

  /** The stream's own threshold, so that after the replay it is full too and emits 'drain' itself. */
  get isFull(): boolean {
    return this.#length >= this.#response.writableHighWaterMark
  }

  add(call: Call): void {
    this.#calls.push(call)
    if (call.method === 'end') this.hasEnd = true
    else this.#length += chunkOf(call.args)?.length ?? 0
  }

  replay(send: (call: Call, isFirst: boolean) => unknown): void {
    const results = this.#calls.map((call, index) => send(call, index === 0))
    if (this.hasEnd) return
    const response: ServerResponse & { flush?(): void } = this.#response
    // The `flush` of the compression middleware found nothing to flush while the writes were held.
    response.flush?.()
    if (this.isFull && !results.includes(false)) response.emit('drain')
  }

  drop(error: unknown): void {
    for (const { args } of this.#calls) refuse(args, error)
  }
}
