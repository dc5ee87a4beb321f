// The least that sessions can cost: the cryptography, the store's lookup and the JSON. It has no
// middleware, deadlines or guarantees, and is told which routes write.
import { createHmac, createSecretKey, hash, randomBytes, timingSafeEqual } from 'node:crypto'
import { after, type MaybePromise, type Texts, textsIn } from './floor-stores.ts'
import { type Body, type RouteName, routes } from './routes.ts'
import { peer, type Setup } from './setup.ts'

export interface Answer {
  readonly body: Body
  readonly setCookie?: string | undefined
}

/** Answers a request, given its route and its `Cookie` header. */
export type Floor = (route: RouteName, cookies: string | undefined) => MaybePromise<Answer>

const PREFIX = 'sid='
const valueIn = (cookies = '') => cookies.slice(cookies.lastIndexOf(PREFIX) + PREFIX.length)
const setCookie = (value: string) => `${PREFIX}${value}; Path=/; HttpOnly; SameSite=Lax`

export function floorFor({ backend, redisUrl }: Setup): Floor {
  return backend === 'cookie' ? inCookie() : inStore(textsIn(backend === 'Redis' && redisUrl))
}

/** A signed ID, whose hash is the key. */
function inStore(texts: Texts): Floor {
  const secret = createSecretKey(randomBytes(32))
  const sign = (id: string) => createHmac('sha256', secret).update(id).digest('base64url')
  const keyOf = (id: string) => hash('sha256', id, 'base64url')

  function create(): MaybePromise<Answer> {
    const [id, data] = [randomBytes(24).toString('base64url'), {}]
    const answer = { body: routes.seed(data), setCookie: setCookie(`${id}.${sign(id)}`) }
    return after(texts.set(keyOf(id), JSON.stringify(data)), () => answer)
  }

  return (route, cookies) => {
    if (route === 'seed') return create()
    const [id = '', signature = ''] = valueIn(cookies).split('.')
    if (!timingSafeEqual(Buffer.from(signature), Buffer.from(sign(id)))) return { body: undefined }
    const key = keyOf(id)
    return after(texts.get(key), (text) => {
      const data = JSON.parse(text ?? '{}')
      const answer = { body: routes[route](data) }
      return route === 'write' ? after(texts.set(key, JSON.stringify(data)), () => answer) : answer
    })
  }
}

/** The data under libsodium's secret box, the fastest that we have found. */
function inCookie(): Floor {
  const sodium = peer('sodium-native')
  const key = randomBytes(sodium.crypto_secretbox_KEYBYTES)
  const { crypto_secretbox_NONCEBYTES: NONCE, crypto_secretbox_MACBYTES: TAG } = sodium

  function seal(data: object): string {
    const text = Buffer.from(JSON.stringify(data))
    const box = Buffer.allocUnsafe(NONCE + TAG + text.length)
    const nonce = box.subarray(0, NONCE)
    sodium.randombytes_buf(nonce)
    sodium.crypto_secretbox_easy(box.subarray(NONCE), text, nonce, key)
    return setCookie(box.toString('base64url'))
  }

  function open(value: string): object {
    const box = Buffer.from(value, 'base64url')
    const text = Buffer.allocUnsafe(box.length - NONCE - TAG)
    const nonce = box.subarray(0, NONCE)
    const genuine = sodium.crypto_secretbox_open_easy(text, box.subarray(NONCE), nonce, key)
    return genuine ? JSON.parse(text.toString()) : {}
  }

  return (route, cookies) => {
    const data = route === 'seed' ? {} : open(valueIn(cookies))
    const body = routes[route](data)
    return { body, setCookie: route === 'seed' || route === 'write' ? seal(data) : undefined }
  }
}
