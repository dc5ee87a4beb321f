import { inspect } from 'node:util'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { describe, expect, test } from 'vitest'
import { redisStore } from './index.ts'
import { parseUrl } from './url.ts'

const url = 'redis://127.0.0.1:1'
const client = new Redis(url, { lazyConnect: true })

describe('a wrong option throws at start-up and names the fix', () => {
  test.each([
    [undefined, /takes an object/],
    ['redis://:hunter2@127.0.0.1:1', /takes an object/],
    [{ url: undefined }, /"url" is missing.*no default/],
    [{ url: '' }, /redis:\/\/\[user/],
    [{ url: 6379 }, /redis:\/\/\[user/],
    [{ url: 'hunter2@127.0.0.1:1' }, /redis:\/\/\[user/],
    [{ url: 'http://:hunter2@127.0.0.1:1' }, /redis:\/\/\[user/],
    [{ url: 'redis://' }, /not of the form/],
    [{ url: 'redis://:hunter2#@127.0.0.1:1' }, /encodeURIComponent/],
    [{ url: 'redis://user:1/hunter2@127.0.0.1:1' }, /encodeURIComponent/],
    [{ url: 'redis://:hunter2%@127.0.0.1:1' }, /encodeURIComponent/],
    [{ url: `${url}/sessions` }, /not of the form/],
    [{ url: `${url}?password=hunter2` }, /query/],
    [{ url, client }, /"client" cannot be used with "url"/],
    [{ url, ttl: 60 }, /idleTimeout/],
    [{ url, prefix: 1 }, /"prefix" must be text/],
    [{ url, tls: {} }, /rediss:\/\//],
    [{ url: 'rediss://127.0.0.1:1', tls: { cert: 'cert.pem' } }, /"tls" cannot be used/],
    [{ client, tls: {} }, /rediss:\/\//],
    [{ client: null }, /not an ioredis client/],
    [{ client: createClient({ url }) }, /node-redis.*Pass "url"/],
    [client, /redisStore\(\{ client \}\)/],
    [{ cluster: [] }, /"cluster" needs a URL/],
    [{ cluster: [`${url}/2`] }, /no databases/],
    [{ cluster: [url, 'redis://:hunter2@127.0.0.1:2'] }, /credentials of its first/],
    [{ sentinel: null }, /takes an object/],
    [{ sentinel: { urls: [url] } }, /"sentinel.name"/],
    [{ sentinel: { name: 'm' } }, /"sentinel.urls"/],
    [{ sentinel: { name: 'm', url } }, /Did you mean "urls"/],
    [{ sentinel: { name: 'm', urls: [url], db: '1' } }, /"sentinel.db"/],
  ])('case %#', (options, message) => {
    const error = catchError(() => redisStore(options as never))
    expect(error).toMatchObject({ code: 'SESS_INVALID_OPTION' })
    expect(error.message).toMatch(message)
    expect(inspect(error)).not.toContain('hunter2')
  })
})

test('all wrong options are named in one error', () => {
  const options = { ttl: 60, prefix: 1, tls: true, sentinel: { urls: ['cache'], db: -1 } }
  const { message } = catchError(() => redisStore(options as never))
  expect(message.match(/(?<=Option ")[^"]+/g)).toEqual([
    'ttl',
    'sentinel.name',
    'sentinel.urls',
    'sentinel.db',
    'tls',
    'prefix',
  ])
})

test.each([
  ['redis://cache', { host: 'cache', port: 6379, db: 0, secure: false, password: undefined }],
  [' REDISS://cache:6380/\n', { host: 'cache', port: 6380, db: 0, secure: true }],
  ['redis://me:p%40ss@[::1]:7/3', { host: '::1', username: 'me', password: 'p@ss', db: 3 }],
  ['redis://:p@ss=@cache', { host: 'cache', username: undefined, password: 'p@ss=' }],
  ['redis://cache?db=2&family=6', { db: 2, family: 6 }],
  [new URL('redis://cache/1'), { host: 'cache', db: 1 }],
])('reads the URL %s', (text, endpoint) => {
  expect(parseUrl('url', text)).toMatchObject(endpoint)
})

function catchError(action: () => unknown) {
  try {
    action()
  } catch (error) {
    return error as Error
  }
  throw new Error('Nothing was thrown.')
}
