import { setTimeout as sleep } from 'node:timers/promises'
import type { Exchange } from '@sess/core'

/** How long after its client has left a handler's changes are still looked for. */
const WATCH_FOR = 60_000

/** Each watch keeps a request in memory, and clients decide how many there are. */
const MAX_WATCHES = 10_000

/** What proxies log for a client that closed its request. */
const CLIENT_LEFT = 499

let watches = 0

/**
 * Stores the changes of a request whose client has left. Its handler may still be at work, and
 * nothing tells when one that never answers is done. So this commits now, and then ever less often.
 */
export async function commitAfterClose(
  exchange: Exchange<object>,
  isUnfinished: () => boolean,
): Promise<void> {
  const watchFor = ++watches > MAX_WATCHES ? 0 : WATCH_FOR
  try {
    // Not `abandon`, after which a handler's `regenerate` would throw because of what a client did.
    await exchange.commit(CLIENT_LEFT)
    for (let waited = 0; waited < watchFor; ) {
      const pause = Math.max(10, waited / 4)
      await sleep(pause, undefined, { ref: false })
      if (!isUnfinished()) return
      await exchange.commit(CLIENT_LEFT)
      waited += pause
    }
  } catch {
    // This reports the failure as an event.
    exchange.abandon()
  } finally {
    watches--
  }
}
