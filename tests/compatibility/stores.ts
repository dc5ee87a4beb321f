// Each store's contents as JSON and back, by way of the disk or of Redis and never through our code.

import { globSync, mkdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { fileStore } from '@sess/store-file'
import { redisStore } from '@sess/store-redis'
import { sqliteStore } from '@sess/store-sqlite'
import { Redis } from 'ioredis'

async function withRedis(url, use) {
  const client = new Redis(url)
  return use(client).finally(() => client.disconnect())
}

/** A `place` is an empty folder as `dir`, and an empty Redis as `url`. */
export const STORES = {
  file: {
    open: ({ dir }) => fileStore({ dir }),
    save: ({ dir }) =>
      globSync('**/*.sess', { cwd: dir }).map((path) => ({
        path,
        modified: Math.round(statSync(join(dir, path)).mtimeMs),
        text: readFileSync(join(dir, path), 'utf8'),
      })),
    restore({ dir }, files) {
      for (const { path, modified, text } of files) {
        mkdirSync(dirname(join(dir, path)), { recursive: true })
        writeFileSync(join(dir, path), text)
        utimesSync(join(dir, path), new Date(modified), new Date(modified))
      }
    },
  },
  sqlite: {
    open: ({ dir }) => sqliteStore({ path: join(dir, 'sessions.db') }),
    save: ({ dir }) => gzipSync(readFileSync(join(dir, 'sessions.db'))).toString('base64'),
    restore: ({ dir }, text) =>
      writeFileSync(join(dir, 'sessions.db'), gunzipSync(Buffer.from(text, 'base64'))),
  },
  redis: {
    open: ({ url }) => redisStore({ url }),
    save: ({ url }) =>
      withRedis(url, async (client) => {
        const commands = []
        for (const key of (await client.keys('*')).sort()) {
          if ((await client.type(key)) === 'string')
            commands.push(['SET', key, await client.get(key)])
          else
            commands.push([
              'ZADD',
              key,
              ...(await client.call('ZRANGE', key, 0, -1, 'WITHSCORES')).flat().reverse(),
            ])
        }
        return commands
      }),
    restore: ({ url }, commands) =>
      withRedis(url, async (client) => {
        await client.flushall()
        for (const command of commands) await client.call(...command)
      }),
  },
}
