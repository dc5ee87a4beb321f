type HeaderText = string | readonly string[] | undefined

/** All that the engine learns about a request. */
export interface RequestFacts {
  /** By lower-case name. A repeated header is a list, or joined as Node joins it. */
  readonly headers: {
    readonly cookie?: HeaderText
    readonly forwarded?: HeaderText
    readonly 'x-forwarded-proto'?: HeaderText
    readonly 'user-agent'?: HeaderText
  }
  /** Any other header, by its lower-case name. Without this method, `headers` must have them all. */
  header?(name: string): string | null | undefined
  /** Whether the connection itself is encrypted. */
  readonly tls: boolean
  /** The client's address. Read only at a login, so it may be a getter. */
  readonly ip?: string | undefined
  /** Handed to `ids.generate`, and never looked at. */
  readonly context?: unknown
}
