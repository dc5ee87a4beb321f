import type { SessionOptions as EngineOptions, Store as NativeStore, Serializer } from '@sess/core'
import { type Secrets, signedIdCodec } from './codec.ts'
import { type ConnectStore, isConnectStore } from './connect/client.ts'
import { sharedStore } from './connect/shared-store.ts'
import { hashedKey } from './connect/store-view.ts'
import { DEFAULT_IDLE_TIMEOUT, plainRecords, typedRecords } from './record.ts'

/** The engine's options for express-session's cookies and records. */
export function formatOptions(
  secrets: Secrets,
  store: ConnectStore | NativeStore,
  generate: (request: unknown) => string,
): EngineOptions & { serializer: Serializer } {
  const isShared = isConnectStore(store)
  return {
    codec: signedIdCodec(secrets),
    serializer: (isShared ? typedRecords : plainRecords).serializer,
    store: isShared ? sharedStore(store) : store,
    ids: { generate, storeKey: isShared ? (id) => id : hashedKey },
    idleTimeout: DEFAULT_IDLE_TIMEOUT,
    absoluteTimeout: Number.POSITIVE_INFINITY,
  }
}
