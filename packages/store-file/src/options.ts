import { fileURLToPath } from 'node:url'
import { checkAll, checkOptionNames, type Duration, invalidOption, parseDuration } from '@sess/core'

/** Options for `fileStore`. */
export interface FileStoreOptions {
  /** A folder on a local file system, as a path or a `file:` URL. It is made if it is missing. */
  dir: string | URL
  /** Flush each write and removal to the disk before it is acknowledged. Default: `false`. */
  fsync?: boolean | undefined
  /**
   * Make the small, normally cached file calls on the event loop. `false` moves them all to the
   * thread pool: that costs several times the CPU, but a stalled disk cannot stall the process.
   * Default: `true`.
   */
  blocking?: boolean | undefined
  /** The pause between removals of expired files, or `Infinity` for none. Default: `'1h'`. */
  pruneInterval?: Duration | undefined
}

interface Settings {
  dir: string
  durable: boolean
  blocking: boolean
  pruneInterval: number
}

const OPTIONS = ['dir', 'fsync', 'blocking', 'pruneInterval']
const HINTS = {
  path: 'Use "dir".',
  reapInterval: `Use "pruneInterval", such as '1h'.`,
  ttl: 'Set "idleTimeout" in the session options.',
  secret: 'Set "encrypt: true" in the session options.',
}

export function checkOptions(options: FileStoreOptions): Settings {
  return checkAll({
    names: () => checkOptionNames('fileStore()', options, OPTIONS, HINTS),
    dir: () => checkDir(options.dir),
    durable: () => checkFlag('fsync', options.fsync ?? false),
    blocking: () => checkFlag('blocking', options.blocking ?? true),
    pruneInterval: () => parseDuration('pruneInterval', options.pruneInterval ?? '1h'),
  })
}

function checkDir(dir: unknown): string {
  if (dir instanceof URL && dir.protocol === 'file:') return fileURLToPath(dir)
  if (typeof dir === 'string' && dir.startsWith('file://')) return fileURLToPath(dir)
  if (typeof dir === 'string' && dir !== '') return dir
  throw invalidOption('dir', "must be the path of a folder, such as './sessions'.")
}

function checkFlag(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value
  throw invalidOption(name, 'must be true or false.')
}
