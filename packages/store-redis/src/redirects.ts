import { type Cluster, Command, type Redis } from 'ioredis'

const guarded = new WeakSet<Cluster>()

/**
 * While a slot moves, ioredis sends ASKING and drops the promise. If that node is down or refuses
 * the command, the rejection would end the process. The command behind it reports the failure.
 */
export function guardRedirects(cluster: Cluster): void {
  if (guarded.has(cluster)) return
  guarded.add(cluster)
  cluster.nodes().forEach(guardNode)
  cluster.on('+node', guardNode)
}

function guardNode(node: Redis): void {
  node.asking = (callback) => {
    // Sent directly, as `enableAutoPipelining` would let the command behind it go first.
    const asking = new Command('asking', [], { replyEncoding: 'utf8' }, callback)
    asking.promise.catch(() => {})
    node.sendCommand(asking)
    return asking.promise
  }
}
