import { test } from 'node:test'
import { storeSuite } from '@sess/conformance'
import { createSessions } from '@sess/node'
import { phpSessions } from '@sess/php'
import { railsSessions } from '@sess/rails'
import { fileStore } from '@sess/store-file'
import { postgresStore } from '@sess/store-postgres'
import { redisStore } from '@sess/store-redis'
import { sqliteStore } from '@sess/store-sqlite'

const secret = 'a secret'

createSessions({ secret, store: fileStore({ dir: 'sessions' }) })
createSessions({ secret, store: postgresStore({ url: 'postgres://127.0.0.1' }) })
createSessions({ secret, store: redisStore({ url: 'redis://127.0.0.1' }) })
createSessions({ secret, store: sqliteStore({ path: 'sessions.db' }) })
createSessions(phpSessions({ savePath: 'sessions' }))
createSessions(railsSessions({ secretKeyBase: secret, name: '_app_session' }))
// @ts-expect-error: the factory is not a store
createSessions({ secret, store: fileStore })

storeSuite({ test, create: () => fileStore({ dir: 'sessions' }) })
