import pg from 'pg'
import { expect, test } from 'vitest'
import { postgresSql, postgresStore } from './index.ts'

const url = 'postgres://ann:hunter2@127.0.0.1/app'

test.each([
  [url, /takes an object of options/],
  [{ url: undefined }, /"url" is missing/],
  [{ url: '' }, /"url" must be a URL/],
  [{ url: 'mysql://ann:hunter2@127.0.0.1/app' }, /"url" must be a URL/],
  [{ url: 'postgres://ann:hunter2#@127.0.0.1/app' }, /Percent-encode/],
  [{ url: `${url}?sslrootcert=missing.pem` }, /missing\.pem/],
  [{ url, pool: new pg.Pool() }, /Give one of them/],
  [{ pool: new pg.Client() }, /must be a pg\.Pool/],
  [{ pool: null }, /must be a pg\.Pool/],
  [{ conString: url }, /Pass the URL as "url"/],
  [{ url, tableName: 'session' }, /It is called "table"/],
  [{ url, table: '' }, /"table" must be a name/],
  [{ url, table: 'a\0b' }, /"table" must be a name/],
  [{ url, table: 'é'.repeat(28) }, /1 to 55 bytes/],
  [{ url, schema: 's'.repeat(64) }, /1 to 63 bytes/],
])('wrong options are refused, and the password is not shown: %#', (options, message) => {
  const open = () => postgresStore(options)
  expect(open).toThrow(expect.objectContaining({ code: 'SESS_INVALID_OPTION' }))
  expect(open).toThrow(message)
  expect(open).not.toThrow(/hunter2/)
})

test('one error names every wrong option', () => {
  const open = () => postgresStore({ url: 'localhost', table: '', schema: 7, ttl: 60 })
  expect(open).toThrow(/4 options are wrong.*"ttl".*"url".*"table".*"schema"/s)
})

test('postgresSql checks its names too', () => {
  expect(() => postgresSql({ table: 7 })).toThrow(/"table" must be a name/)
})

test('a store that is never used opens no connection', async () => {
  const pool = new pg.Pool({ connectionString: url })
  await postgresStore({ pool }).close()
  expect(pool.totalCount).toBe(0)
})
