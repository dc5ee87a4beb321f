import type { Gone } from '../../contracts/events.ts'
import { type Edit, isGone, type Revision, type Snapshot } from '../backend.ts'
import type { Shelf } from './session-records.ts'

interface Job {
  readonly edit: Edit
  readonly giveUpAt: number
  resolve(outcome: Snapshot | Gone): void
  reject(error: unknown): void
}

/**
 * Writes that lost a race. Retried one by one, n of them would cost n² calls. Here all that wait
 * for one session are applied in turn to one read and stored by one conditional write.
 */
export class WriteQueue {
  readonly #shelf: Shelf
  readonly #waiting = new Map<string, Job[]>()

  constructor(shelf: Shelf) {
    this.#shelf = shelf
  }

  isBusy(key: string): boolean {
    return this.#waiting.size > 0 && this.#waiting.has(key)
  }

  push(key: string, edit: Edit, giveUpAt: number): Promise<Snapshot | Gone> {
    return new Promise((resolve, reject) => {
      const job = { edit, giveUpAt, resolve, reject }
      const waiting = this.#waiting.get(key)
      if (waiting) waiting.push(job)
      else void this.#drain(key, [job])
    })
  }

  async #drain(key: string, waiting: Job[]): Promise<void> {
    this.#waiting.set(key, waiting)
    while (waiting.length > 0) {
      const batch = waiting.splice(0)
      try {
        await this.#commit(key, batch)
      } catch (error) {
        for (const job of batch) job.reject(error)
      }
    }
    this.#waiting.delete(key)
  }

  async #commit(key: string, batch: Job[]): Promise<void> {
    const giveUpAt = batch.reduce((soonest, job) => Math.min(soonest, job.giveUpAt), Infinity)
    let jobs = batch
    for (let attempt = 1; ; attempt++) {
      const current = await this.#shelf.read(key, giveUpAt)
      if (isGone(current)) {
        for (const job of jobs) job.resolve(current)
        return
      }
      const { revisions, last } = applyAll(jobs, current)
      if (revisions.size === 0) return
      const written = await this.#shelf.swap(current, last, giveUpAt)
      if (written) {
        // Each request sees the session as of its own turn, so two increments never show one number.
        for (const [job, revision] of revisions) {
          job.resolve(revision === last ? written : { ...written, ...revision, stored: undefined })
        }
        return
      }
      jobs = [...revisions.keys()]
      await this.#shelf.store.backOff(attempt, giveUpAt)
    }
  }
}

/** An edit that throws fails alone. */
function applyAll(jobs: Job[], first: Revision): { revisions: Map<Job, Revision>; last: Revision } {
  const revisions = new Map<Job, Revision>()
  let last = first
  for (const job of jobs) {
    try {
      last = job.edit(last)
      revisions.set(job, last)
    } catch (error) {
      job.reject(error)
    }
  }
  return { revisions, last }
}
