import { connect } from 'node:net'
import type { Client } from './driver.ts'

const CANCEL_REQUEST = 80877102

/**
 * Asks the server to stop the client's statement, for which `pg` has no public call. Hanging up is
 * not enough: a statement that waits for a lock would keep its place among `max_connections`.
 */
export function cancel({ host, port, processID, secretKey }: Client, patience: number): void {
  if (typeof processID !== 'number' || typeof secretKey !== 'number') return
  const message = Buffer.alloc(16)
  for (const [index, word] of [message.length, CANCEL_REQUEST, processID, secretKey].entries()) {
    message.writeInt32BE(word, 4 * index)
  }
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host)
  const hangUp = () => socket.destroy()
  // The server hangs up first. PgBouncer drops a request whose sender has left.
  socket.on('error', hangUp).setTimeout(patience, hangUp).unref().resume().write(message)
}
