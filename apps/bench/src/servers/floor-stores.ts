import { Redis } from 'ioredis'

export type MaybePromise<T> = T | Promise<T>

/** Makes no promise for a value that is ready. */
export function after<T, U>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}

export interface Texts {
  get(key: string): MaybePromise<string | null | undefined>
  set(key: string, text: string): unknown
}

/** A `Map`, or Redis with one MGET and one MSET for each turn of the event loop. */
export function textsIn(redisUrl: string | false): Texts {
  if (!redisUrl) return new Map<string, string>()
  const redis = new Redis(redisUrl)
  const get = batched((keys) => redis.mget(keys))
  const set = batched((pairs) => redis.mset(pairs).then(() => []))
  return { get, set }
}

/** Joins the arguments of a turn's calls. A call gets the reply at the place of its first one. */
function batched<T>(send: (args: string[]) => Promise<T[]>) {
  let open: { args: string[]; replies: Promise<T[]> } | undefined
  return (...own: string[]): Promise<T | undefined> => {
    if (!open) {
      const args: string[] = []
      const replies = new Promise((resolve) => setImmediate(resolve)).then(() => {
        open = undefined
        return send(args)
      })
      open = { args, replies }
    }
    const at = open.args.push(...own) - own.length
    return open.replies.then((replies) => replies[at])
  }
}
