import { Cluster } from 'ioredis'
import { expect, test } from 'vitest'
import { sessionError } from '../../test/format.ts'
import { parseAddress } from './address.ts'

test.each([
  ['tcp://cache', { host: 'cache', port: 6379, db: 0 }],
  [' cache:7000\n', { host: 'cache', port: 7000 }],
  ['tcp://[::1]:7000?weight=1&timeout=2.5&database=2', { host: '::1', port: 7000, db: 2 }],
  ['tcp://cache?auth=secret', { username: '', password: 'secret' }],
  ['tcp://cache?auth[]=ann&auth[]=secret', { username: 'ann', password: 'secret' }],
  ['tcp://cache?auth[user]=ann&auth[pass]=secret', { username: 'ann', password: 'secret' }],
  ['tls://cache:6380', { tls: { servername: 'cache' } }],
  ['unix:///run/redis.sock?database=1', { path: '/run/redis.sock', db: 1 }],
  ['unix:///run/a%20b.sock', { path: '/run/a%20b.sock' }],
  ['/run/redis.sock', { path: '/run/redis.sock' }],
  [new URL('redis://ann:p%40ss@cache/4'), { username: 'ann', password: 'p@ss', db: 4 }],
])('%s is understood', (address, settings) => {
  expect(parseAddress(address).settings).toMatchObject(settings)
})

test.each([
  ['tcp://one?auth=secret, tcp://two', 'one server'],
  ['http://:secret@cache', 'session.save_path'],
  ['', 'session.save_path'],
  ['tcp://cache?auth=secret&database=two', 'as a number'],
  ['tls://cache?stream[verify_peer]=0', 'ioredis client'],
  ['redis://:secret%@cache', '%25'],
  ['tcp://cache/2?auth=secret', '?database=2'],
  ['redis://:secret#1@cache', '%23'],
  ['tcp://cache?auth=secret%ff', '%25'],
  ['tcp://cache?auth[]=a&auth[]=b&auth[]=secret', 'auth[]=user'],
  ['tcp://cache?prefix[]=a', 'brackets'],
  ['tcp://cache?prefix=a\x01', 'control character'],
  [{ host: 'cache' }, 'ioredis client'],
  [new Cluster([], { lazyConnect: true }), 'Redis Cluster'],
])('bad address %# is refused, and its password is not shown', (address, words) => {
  expect(() => parseAddress(address)).toThrow(sessionError('SESS_INVALID_OPTION', words))
  expect(() => parseAddress(address)).not.toThrow('secret')
})
