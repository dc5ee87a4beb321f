import { checkOptionNames, invalidOption, type MaybePromise, type Store } from '@sess/core'
import { checkFunctions, declareRule, type TestFunction } from '../rules.ts'
import { cacheRules } from './cache-rules.ts'
import { commitRules, cookieOnlyCommitRules, storedCommitRules } from './commit-rules.ts'
import type { ServeBinding } from './contract.ts'
import { cookieReadingRules } from './cookie-reading-rules.ts'
import { chunkRules, cookieWritingRules } from './cookie-writing-rules.ts'
import { dataRules, storedDataRules } from './data-rules.ts'
import { disconnectRules } from './disconnect-rules.ts'
import { endingRules, finalEndingRules } from './ending-rules.ts'
import { finalHeaderRules, headerRules } from './header-rules.ts'
import { hostingRules } from './hosting-rules.ts'
import { flashRules, rotationRules, userChangeRules } from './identity-rules.ts'
import { outageRules } from './outage-rules.ts'
import { raceRules } from './race-rules.ts'
import { cookieOnlyReadRules, readRules, storedReadRules } from './read-rules.ts'
import { Stage } from './stage.ts'
import { WatchedStore } from './watched-store.ts'

export interface BindingSuiteOptions {
  test: TestFunction
  serve: ServeBinding
  /** Makes a store for one test's sessions. The suite closes it. Without it they are cookie-only. */
  store?: (() => MaybePromise<Store>) | undefined
  /** For cookie-only sessions: makes a store for one test's revocations. The suite closes it. */
  revocations?: (() => MaybePromise<Store>) | undefined
}

/** Declares one test for each guarantee and cookie rule that holds where the sessions are kept. */
export function bindingSuite(options: BindingSuiteOptions): void {
  checkOptionNames('bindingSuite()', options, ['test', 'serve', 'store', 'revocations'])
  const { test, serve, store, revocations } = options
  checkFunctions({ test, serve }, { store, revocations })
  if (store && revocations) {
    throw invalidOption('revocations', 'is for cookie-only sessions. Leave out "store".')
  }
  const create = store ?? revocations

  const rules = {
    ...dataRules,
    ...commitRules,
    ...readRules,
    ...endingRules,
    ...cookieWritingRules,
    ...cookieReadingRules,
    ...cacheRules,
    ...hostingRules,
    ...headerRules,
    ...userChangeRules,
    ...(create && { ...rotationRules, ...finalHeaderRules }),
    ...(store && flashRules),
    ...(create && { ...finalEndingRules, ...outageRules }),
    ...(store && { ...raceRules, ...storedCommitRules, ...storedReadRules, ...storedDataRules }),
    ...(store && disconnectRules),
    ...(!store && { ...cookieOnlyCommitRules, ...cookieOnlyReadRules, ...chunkRules }),
  }
  for (const [rule, check] of Object.entries(rules)) {
    declareRule(test, rule, async () => {
      const watched = create && new WatchedStore(await create())
      const stage = new Stage(serve, store ? { store: watched } : { revocations: watched })
      try {
        await check(stage)
      } finally {
        await stage.close()
      }
    })
  }
}
