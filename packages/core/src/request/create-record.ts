import type { Snapshot } from '../backends/backend.ts'
import type { Meta } from '../contracts/formats.ts'
import { after, type MaybePromise, onFailure } from '../contracts/maybe.ts'
import type { Draft } from './changes.ts'
import { revisionOf } from './edit.ts'
import type { SessionState } from './session-state.ts'

/** A record that is stored, and whose cookie nobody has been given yet. */
export interface Created {
  readonly id: string
  readonly snapshot: Snapshot
  /** What the backend added to the meta. */
  readonly identity: Meta
  readonly cookie: readonly string[]
}

/** Stores `draft` under the session's newest ID. `previous` is the record that it carries on. */
export function createRecord(
  state: SessionState,
  draft: Draft,
  previous: Snapshot | undefined,
  giveUpAt: number,
): MaybePromise<Created> {
  const { backend, config, format } = state.engine
  const { request } = state.cookie
  const id = state.claimId()
  const owner = { id, user: draft.user, request }

  const create = () =>
    after(backend.identify(owner, previous, giveUpAt), (identity) => {
      const revision = format.checkSize(revisionOf(draft, previous, format, identity))
      // An ID that is an object may not survive serializing, and then no request could load this.
      if (draft.user !== undefined) config.userOf?.(format.parse(revision.text).data)
      return after(backend.create(id, revision, previous, giveUpAt), (snapshot) => {
        return { id, snapshot, identity, cookie: state.cookie.issue(id, snapshot) }
      })
    })
  return onFailure(create, () => state.discardId(id))
}
