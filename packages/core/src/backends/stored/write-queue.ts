import type { Gone } from '../../contracts/events.ts'
import type { Revision } from '../../records/record-format.ts'
import { type Edit, isGone, type Snapshot } from '../backend.ts'
import { atDeadline, byDeadline } from '../deadline.ts'
import type { SessionRecords } from './session-records.ts'

interface Job {
  readonly edit: Edit
  readonly giveUpAt: number
  /** The request has had its timeout, so no write may start for it. */
  hasGivenUp: boolean
  resolve(outcome: Snapshot | Gone): void
  reject(error: unknown): void
}

/**
 * Writes that lost a race. Retried one by one, n of them would cost n² calls. Here those that wait
 * for one session form a batch, which is applied in turn to one read and stored by one write.
 *
 * Each job keeps its own deadline. The first job of a batch runs it, since on workerd a request's
 * work ends with the request.
 */
export class WriteQueue {
  readonly #records: SessionRecords
  /** How long a batch waits for the one before it, which may be stuck in a lost call. */
  readonly #patience: number
  readonly #running = new Map<string, Promise<void>>()
  readonly #gathering = new Map<string, Job[]>()

  constructor(records: SessionRecords, storeTimeout: number) {
    this.#records = records
    this.#patience = storeTimeout / 4
  }

  isBusy(key: string): boolean {
    return this.#running.size > 0 && this.#running.has(key)
  }

  push(key: string, edit: Edit, giveUpAt: number): Promise<Snapshot | Gone> {
    let job: Job
    const outcome = new Promise<Snapshot | Gone>((resolve, reject) => {
      job = { edit, giveUpAt, hasGivenUp: false, resolve, reject }
      const batch = this.#gathering.get(key)
      if (batch) batch.push(job)
      else void this.#lead(key, [job])
    })
    return byDeadline(outcome, giveUpAt, () => {
      job.hasGivenUp = true
      return this.#records.store.timeout('replace')
    })
  }

  async #lead(key: string, batch: Job[]): Promise<void> {
    const ahead = this.#running.get(key)
    if (ahead) {
      this.#gathering.set(key, batch)
      await new Promise<void>((go) => {
        const cancel = atDeadline(Date.now() + this.#patience, go)
        ahead.then(() => cancel() && go())
      })
      this.#gathering.delete(key)
    }
    const running = this.#commit(key, batch).catch((error) => {
      for (const job of batch) job.reject(error)
    })
    this.#running.set(key, running)
    await running
    if (this.#running.get(key) === running && !this.#gathering.has(key)) this.#running.delete(key)
  }

  async #commit(key: string, batch: Job[]): Promise<void> {
    const giveUpAt = batch.reduce((latest, job) => Math.max(latest, job.giveUpAt), 0)
    let jobs = batch
    for (let attempt = 1; ; attempt++) {
      const current = await this.#records.read(key, giveUpAt)
      if (isGone(current)) {
        for (const job of jobs) job.resolve(current)
        return
      }
      const { revisions, last } = applyAll(jobs, current)
      if (revisions.size === 0) return
      const written = await this.#records.swap(current, last, giveUpAt)
      if (written) {
        // Each request sees the session as of its own turn, so two increments never show one number.
        for (const [job, revision] of revisions) {
          job.resolve(
            revision === last ? written : { ...written, ...revision, storedText: undefined },
          )
        }
        return
      }
      jobs = [...revisions.keys()]
      await this.#records.store.backOff(attempt, giveUpAt)
    }
  }
}

/** An edit that throws fails alone. */
function applyAll(jobs: Job[], first: Revision): { revisions: Map<Job, Revision>; last: Revision } {
  const revisions = new Map<Job, Revision>()
  let last = first
  for (const job of jobs) {
    if (job.hasGivenUp) continue
    try {
      last = job.edit(last)
      revisions.set(job, last)
    } catch (error) {
      job.reject(error)
    }
  }
  return { revisions, last }
}
