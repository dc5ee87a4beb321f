import { encryptedCodec } from '@sess/codec-encrypted'
import { signedCodec } from '@sess/codec-signed'
import { createManager, type SessionManager, type SessionOptions } from '@sess/core'

/** Makes the manager of an app's sessions. A binding takes it in place of options. */
export function createSessions<Request = unknown>(
  options: SessionOptions<Request>,
): SessionManager<Request> {
  return createManager(options, { signed: signedCodec, encrypted: encryptedCodec })
}
