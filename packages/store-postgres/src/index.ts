export type { PostgresPool } from './driver.ts'
export type { PostgresStoreOptions, PostgresTableOptions } from './options.ts'
export { type PostgresStore, postgresSql, postgresStore } from './postgres-store.ts'
