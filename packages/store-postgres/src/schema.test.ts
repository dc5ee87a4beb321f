import { randomBytes } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { lacks } from '../../../tests/support/programs.ts'
import { lasting, newName, soon, usePostgres } from '../test/helpers.ts'
import { postgresSql } from './index.ts'

describe.skipIf(lacks('postgres'))('the tables', () => {
  const { postgres, open } = usePostgres()

  async function newUser() {
    const user = newName()
    await postgres.sql(`CREATE USER ${user}; REVOKE CREATE ON SCHEMA public FROM PUBLIC`)
    return { user, url: postgres.url.replace('postgres@', `${user}@`) }
  }

  test('are created once when many stores start together, and so is their schema', async () => {
    for (let round = 0; round < 3; round++) {
      const schema = newName()
      const stores = Array.from({ length: 12 }, (_, i) => open({ schema, table: `t${i % 2}` }))
      const created = await Promise.all(stores.map((s) => s.create('key', lasting('one'), soon())))
      expect(created.filter(Boolean)).toHaveLength(2)
      expect(await postgres.sql(`TABLE ${schema}.t0_version`)).toEqual([{ version: 1 }])
    }
  })

  test('get exactly the names that were given', async () => {
    const [schema, table] = [`Sch"éma'; $1 $$`, `a.B"; DROP TABLE x; --\\`.padEnd(55, 'x')]
    await open({ schema, table }).create('key', lasting('one'), soon())
    const rows = await postgres.sql('SELECT tablename FROM pg_tables WHERE schemaname = $1', [
      schema,
    ])
    const names = rows.map(({ tablename }) => tablename).sort()
    expect(names).toEqual([table, `${table}_index`, `${table}_version`])
  })

  test('can come from a migration, after which the store needs no right to create', async () => {
    const { user, url } = await newUser()
    const store = open({ url })
    const { table } = store
    await expect(store.get('key', soon())).rejects.toThrow(/permission denied.*postgresSql\(\)/)

    await postgres.sql(postgresSql({ table }))
    await postgres.sql(`
      GRANT SELECT, INSERT, UPDATE, DELETE ON ${table}, ${table}_index TO ${user};
      GRANT SELECT ON ${table}_version TO ${user}`)
    expect(await store.create('key', lasting('one'), soon())).toBe(true)
    await store.index.add('ann', 'key', soon(), soon())
    expect(await store.index.list('ann', soon())).toEqual(['key'])
  })

  test("are created in a user's own schema with no right on the database", async () => {
    const { user, url } = await newUser()
    await postgres.sql(`CREATE SCHEMA AUTHORIZATION ${user}`)
    expect(await open({ url, schema: user }).create('key', lasting('one'), soon())).toBe(true)
  })

  test("are never somebody else's", async () => {
    const store = open()
    await postgres.sql(`CREATE TABLE ${store.table} (expires_at bigint)`)
    await expect(store.get('key', soon())).rejects.toThrow(/already exists.*another name/)
  })

  test('of a later version are refused', async () => {
    const store = open()
    await postgres.sql(postgresSql({ table: store.table }))
    await postgres.sql(`UPDATE ${store.table}_version SET version = 2`)
    await expect(store.get('key', soon())).rejects.toThrow(/version 2.*Upgrade/)
  })

  test('work after a test suite has truncated or dropped them', async () => {
    const store = open()
    const { table } = store
    const all = `${table}, ${table}_index, ${table}_version`
    await store.get('key', soon())
    await postgres.sql(`TRUNCATE ${all}`)
    expect(await open({ table }).create('key', lasting('one'), soon())).toBe(true)
    await postgres.sql(`DROP TABLE ${all}`)
    await expect(store.get('key', soon())).rejects.toThrow(/does not exist/)
    expect(await store.create('key', lasting('one'), soon())).toBe(true)
  })

  test('of version 1 open, whichever release made them', async () => {
    await postgres.sql(`
      CREATE TABLE v1_version AS SELECT 1 AS version;
      CREATE TABLE v1 (expires_at bigint, key bytea PRIMARY KEY, text bytea);
      CREATE TABLE v1_index (expires_at bigint, owner bytea, key bytea, PRIMARY KEY (owner, key));
      INSERT INTO v1 VALUES (4102444800123, 'key', '\\xc3a900');
      INSERT INTO v1_index VALUES (4102444800123, 'ann', 'key')`)
    const store = open({ table: 'v1' })
    expect(await store.get('key', soon())).toEqual({ text: 'é\0', expiresAt: 4102444800123 })
    expect(await store.index.list('ann', soon())).toEqual(['key'])
  })

  test('keep a large text where it is when its deadline moves', async () => {
    const store = open()
    const text = randomBytes(100_000).toString('base64')
    await store.create('key', lasting(text), soon())
    const [{ toast }] = await postgres.sql(
      `SELECT reltoastrelid::regclass AS toast FROM pg_class WHERE relname = '${store.table}'`,
    )
    const chunks = () => postgres.sql(`SELECT DISTINCT chunk_id FROM ${toast}`)
    const before = await chunks()
    expect(await store.touch('key', text, soon(), soon())).toBe(true)
    expect(await chunks()).toEqual(before)
    await store.replace('key', text, lasting(text), soon())
    expect(await chunks()).not.toEqual(before)
  })
})
