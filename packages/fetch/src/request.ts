import type { RequestFacts } from '@sess/core'

type FetchRequest = { readonly url: string; readonly headers: Pick<Headers, 'get'> }

/**
 * For bindings: what the engine needs of a request. `context` is the framework's own object. `ip`
 * is called only at a login.
 */
export function requestFacts(
  request: FetchRequest,
  context: unknown,
  ip: () => string | undefined,
): RequestFacts {
  return new FetchFacts(request, context, ip)
}

class FetchFacts implements RequestFacts {
  readonly headers: RequestFacts['headers']
  readonly context: unknown
  readonly #request: FetchRequest
  readonly #ip: () => string | undefined

  constructor(request: FetchRequest, context: unknown, ip: () => string | undefined) {
    this.#request = request
    this.#ip = ip
    this.context = context
    this.headers = {
      cookie: this.header('cookie'),
      forwarded: this.header('forwarded'),
      'x-forwarded-proto': this.header('x-forwarded-proto'),
      'user-agent': this.header('user-agent'),
    }
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined
  }

  get tls(): boolean {
    return this.#request.url.startsWith('https:')
  }

  get ip(): string | undefined {
    return this.#ip()
  }
}
