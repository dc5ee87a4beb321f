/** One way to seal bytes, under a list of keys of which the first is the newest. */
export interface Cipher {
  /** Starts each value that this cipher wrote. */
  readonly version: string
  /** `label` is authenticated with the bytes, and is not part of the result. */
  seal(plain: Buffer, label: Buffer): Buffer
  open(sealed: Buffer, label: Buffer): Opened | undefined
}

export interface Opened {
  readonly plain: Buffer
  /** It was sealed under a key other than the newest. */
  readonly stale: boolean
}

export type Keys = readonly [Buffer, ...Buffer[]]
