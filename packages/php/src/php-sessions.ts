import type { Codec, IdGenerator, Serializer, Store } from '@sess/core'
import { FileStore } from './files/file-store.ts'
import { SavePath } from './files/save-path.ts'
import { phpSerializer } from './format/serializer.ts'
import { phpCodec, phpIds } from './ids.ts'
import { checkOptions, type PhpSessionsOptions, type Settings } from './options.ts'
import { Connection } from './redis/connection.ts'
import { RedisStore } from './redis/redis-store.ts'

/** Options for `session()` or `createSessions()`. Spread them to add or override some. */
export interface PhpSessions {
  store: Store
  codec: Codec
  ids: IdGenerator
  serializer: Serializer
  cookie: { name: string; persistent: boolean }
  idleTimeout: string
  absoluteTimeout: number
  storeTimeout: number
  maxSize: number
}

/** Shares live sessions with a PHP app: `app.use(session(phpSessions({ savePath })))`. */
export function phpSessions(options: PhpSessionsOptions): PhpSessions {
  const settings = checkOptions(options)
  const { name, handler, lifetime, maxSize } = settings
  return {
    store: openStore(settings),
    codec: phpCodec,
    ids: phpIds,
    serializer: phpSerializer(handler, maxSize),
    cookie: { name, persistent: false },
    idleTimeout: `${lifetime}ms`,
    // PHP does not record when a session began.
    absoluteTimeout: Infinity,
    // PHP keeps a session locked for a whole request, and a slow page is no outage.
    storeTimeout: 10_000,
    maxSize,
  }
}

function openStore({ place, prefix, lifetime, maxSize }: Settings): Store {
  if (place instanceof SavePath) return new FileStore(place, lifetime, maxSize)
  const keyStart = prefix ?? place.prefix ?? 'PHPREDIS_SESSION:'
  return new RedisStore(new Connection(place.settings), keyStart, maxSize)
}
