import type { Socket } from 'node:net'
import { performance } from 'node:perf_hooks'
import { setImmediate } from 'node:timers'
import { Command } from 'ioredis'
import type { Connection } from './connection.ts'
import { CHANGED, type Operands, SCRIPT, SCRIPT_SHA, TOO_LATE } from './script.ts'

// ioredis calls a command's `toWritable` each time it is about to put it on a socket, whichever
// queue, redirect or reconnect it came through. Rules kept there hold under any client options.

/** Lets the commands of one event-loop turn share one system call. */
function corkForThisTurn(socket: Socket): void {
  if (socket.writableCorked) return
  socket.cork()
  setImmediate(() => socket.uncork())
}

/** A command that changes nothing, so ioredis may send it late or twice. */
export class Read<Reply, Result> extends Command {
  declare promise: Promise<Result>
  readonly #decode: (reply: Reply) => Result

  /** `name` is in upper case, which a cluster client sends to a master despite `scaleReads`. */
  constructor(name: Uppercase<string>, args: string[], decode: (reply: Reply) => Result) {
    super(name, args)
    this.#decode = decode
  }

  override toWritable(socket: Socket): string | Buffer {
    // An MGET already is a whole turn's reads.
    if (this.name !== 'MGET') corkForThisTurn(socket)
    return super.toWritable(socket)
  }

  override transformReply(reply: unknown): never {
    return this.#decode(reply as Reply) as never
  }
}

/**
 * Redis's clock minus `performance.now()`, for each socket that has run the script. It is taken
 * when a reply is read, so it errs on the side of refusing a write, which is then sent afresh.
 */
const clockOffsets = new WeakMap<Socket, number>()

/** Stands in for a withheld write, as ioredis counts on one reply for each command. */
const PING = '*1\r\n$4\r\nPING\r\n'

/** A run of the script that takes effect at most once, and never after `giveUpAt`. */
export class Write extends Command {
  declare promise: Promise<boolean>
  readonly #connection: Connection
  readonly #key: string
  readonly #operands: Operands
  readonly #giveUpAt: number
  #socket: Socket | undefined
  #watching: unknown
  #awaitsReply = false
  #withheld: string | undefined

  constructor(connection: Connection, key: string, operands: Operands, giveUpAt: number) {
    super('evalsha', [SCRIPT_SHA, '1', key])
    this.#connection = connection
    this.#key = key
    this.#operands = operands
    this.#giveUpAt = giveUpAt
  }

  override toWritable(socket: Socket): string | Buffer {
    const now = Date.now()
    // No later look at the record can tell whose write it holds, so a second try is never safe.
    if (this.#awaitsReply) this.#withheld = 'the reply to a write was lost with the connection'
    else if (now >= this.#giveUpAt) this.#withheld = 'a write was not applied in time'
    if (this.#withheld) return PING

    if (this.reject !== this.#watching) this.#watchErrorReplies()
    this.#socket = socket
    this.#awaitsReply = true

    // On a new socket the first run is late on purpose: it loads the script and reads the clock.
    const offset = clockOffsets.get(socket)
    const isNew = offset === undefined
    const notAfter = isNew ? 0 : Math.floor(performance.now() + offset + this.#giveUpAt - now)
    this.name = isNew ? 'eval' : 'evalsha'
    const script = isNew ? SCRIPT : SCRIPT_SHA
    this.args = [script, '1', this.#key, `${notAfter}`, `${now}`, ...this.#operands]
    corkForThisTurn(socket)
    const bytes = super.toWritable(socket)
    // ioredis hands `args` to tracers, which must not see session data.
    this.args.length = 3
    return bytes
  }

  override transformReply(reply: unknown): never {
    return this.#conclude(reply as [outcome: unknown, clock?: unknown]) as never
  }

  /** The numbers in a reply are text if the client has `stringNumbers`. */
  #conclude([outcome, clock]: [unknown, unknown?]): boolean | Promise<boolean> {
    if (this.#withheld) throw new Error(this.#withheld)
    if (clock) clockOffsets.set(this.#socket as Socket, Number(clock) - performance.now())
    // If the client's own `commandTimeout` has rejected this write, nobody awaits another try.
    if (Number(outcome) !== TOO_LATE || this.isSettled) return Number(outcome) === CHANGED
    const again = new Write(this.#connection, this.#key, this.#operands, this.#giveUpAt)
    return this.#connection.send(again, this.#giveUpAt)
  }

  /** A cluster client hides redirects by wrapping `reject`, so this has to wrap it afterwards. */
  #watchErrorReplies(): void {
    const { reject } = this
    const watching = (error: Error) => {
      if (error.name === 'ReplyError') this.#awaitsReply = false
      if (!error.message.startsWith('NOSCRIPT')) return reject.call(this, error)
      clockOffsets.delete(this.#socket as Socket)
      this.resolve([TOO_LATE])
    }
    this.reject = watching
    this.#watching = watching
  }
}
