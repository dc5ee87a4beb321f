import type { Backend } from '../backends/backend.ts'
import type { Upgrade } from '../backends/upgrade/upgrade.ts'
import type { Config } from '../options/config.ts'
import type { RecordFormat } from '../records/record-format.ts'

/** What all of a manager's requests share. */
export interface Engine {
  readonly config: Config
  readonly format: RecordFormat
  readonly backend: Backend
  readonly upgrade: Upgrade | undefined
  /** The request headers that can carry a session. */
  readonly variesBy: readonly string[]
}
