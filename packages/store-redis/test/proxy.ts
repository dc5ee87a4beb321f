import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'

/** A TCP proxy in front of a loopback port, which a test can make fail. It ends with the test. */
export async function startProxy(target: number) {
  const sockets = new Set<Socket>()
  let refusing = false
  let refusals = 0
  let onReply: (() => void) | undefined
  const requests: string[] = []

  const server = createServer((client) => {
    if (refusing) {
      refusals++
      return void client.destroy()
    }
    const upstream = connect(target, '127.0.0.1')
    for (const socket of [client, upstream]) {
      sockets.add(socket)
      socket.on('error', () => {})
      socket.on('close', () => {
        sockets.delete(socket)
        client.destroy()
        upstream.destroy()
      })
    }
    client.on('data', (chunk) => {
      requests.push(String(chunk))
      upstream.write(chunk)
    })
    upstream.on('data', (chunk) => (onReply ? onReply() : client.write(chunk)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo

  function cut() {
    refusing = true
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    cut()
    server.close()
  })

  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    /** What clients sent, one entry for each read from a socket. */
    requests,
    /** Drops all connections and refuses new ones. */
    cut,
    /** How many connections it has refused. */
    refusals: () => refusals,
    /** Lets the next command through, and cuts when its reply arrives. */
    cutAtReply: () =>
      new Promise<void>((resolve) => {
        onReply = () => {
          onReply = undefined
          cut()
          resolve()
        }
      }),
    /** Sends new connections to another port, as a change in DNS would. */
    retarget(port: number) {
      target = port
    },
    mend() {
      refusing = false
    },
  }
}
