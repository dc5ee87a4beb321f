import { defineConfig } from 'vitest/config'
import quick from '../../vitest.config.ts'

// These suites are slow, or need the tarballs, so `npm test` leaves them to `test:install`.
export default defineConfig({
  ...quick,
  test: {
    ...quick.test,
    include: ['tests/*/*.suite.ts'],
    globalSetup: [...quick.test.globalSetup, 'tests/install/fetch-tools.ts'],
    reporters: ['verbose'],
    // Waiting for a child process takes no core, so use them all.
    maxWorkers: '100%',
    // Enough to compile better-sqlite3 on a busy machine.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
})
