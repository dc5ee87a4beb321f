import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { lacks } from '../../../../tests/support/programs.ts'
import { type RedisServer, startRedis } from '../../../../tests/support/redis.ts'
import { phpSessions } from '../index.ts'

const START_SESSION = `
  ini_set('session.save_handler', 'redis');
  ini_set('session.save_path', $argv[1]);
  session_start();
  $_SESSION['n'] = 1;
  session_write_close();
  echo session_id();`

describe.skipIf(lacks('php', 'redis'))('a save_path is read as phpredis reads it', () => {
  let server: RedisServer
  beforeAll(async () => {
    server = await startRedis([
      'requirepass pw',
      'user ann on >pw >blue#42 >a=b?c/d >50%+x >a,b >é ~* +@all',
    ])
  })
  afterAll(() => server.stop())

  test.each([
    'tcp://HOST?auth=pw',
    'tcp://HOST?auth=pw&database=02',
    ' ,tcp://HOST/?auth=pw, ',
    'tcp://HOST/0?auth=pw&database=',
    'tcp://HOST/2?auth=pw&database=3',
    'tcp://HOST?auth=pw&database=1&database=2&prefix=a:&prefix=b:',
    'tcp://HOST?auth=pw&prefix=shop#1:&database=2',
    'tcp://HOST?auth=pw&prefix=shop#',
    'tcp://HOST?auth=pw&prefix=',
    'tcp://HOST?auth=pw&prefix',
    'tcp://HOST?auth=pw&prefix=a+b%2B%zz;é%C3%A9',
    'tcp://HOST?auth=pw&+prefix=a&Database=2&prefix[=b',
    'tcp://HOST?auth=ann&auth=pw',
    'tcp://HOST?auth=wrong&auth[]=pw',
    'tcp://HOST?auth[pass]=wrong&auth=pw',
    'tcp://HOST?auth[]=ann&auth[]=blue#42',
    'tcp://HOST?auth[1]=a=b?c/d&auth[0]=ann',
    'tcp://HOST?auth%5B%5D=ann&auth%5B%5D=50%%2Bx',
    'tcp://HOST?auth[user]=ann&auth[pass]=a%2Cb',
    'tcp://HOST?auth[]=ann&auth[pass]=é',
  ])('%s', async (pattern) => {
    const redis = pattern.replace('HOST', `${server.host}:${server.port}`)
    const { stdout: id } = await promisify(execFile)('php', ['-r', START_SESSION, '--', redis])
    expect(id).toMatch(/^[\w,-]+$/)
    const { store } = phpSessions({ redis })
    onTestFinished(() => store.close())
    expect(await store.get(id, Date.now() + 10_000)).toMatchObject({ text: 'n|i:1;' })
  })
})
