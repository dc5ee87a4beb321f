import { defineConfig } from 'vitest/config'
import all from '../../../../vitest.config.ts'

export default defineConfig({
  resolve: all.resolve,
  test: {
    include: ['packages/core/src/**/*.test.ts'],
    // Every mutant would pay for the property tests, and for loading the Redis clients.
    exclude: ['**/{model,races,serializer,options}.test.ts'],
    // Loading core again for each file would cost more than the tests do.
    isolate: false,
    testTimeout: 5000,
  },
})
