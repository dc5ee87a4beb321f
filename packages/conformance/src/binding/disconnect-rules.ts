import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import type { Data } from '@sess/core'
import { expectEqual, type Rules } from '../rules.ts'
import type { Browser } from './browser.ts'
import { SHAPES } from './commit-rules.ts'
import type { Stage } from './stage.ts'
import { OUTAGES } from './watched-store.ts'

const never = () => new Promise<never>(() => {})

/** No response tells when such a change is stored, so this asks for some seconds. */
async function until(holds: () => boolean | Promise<boolean>): Promise<void> {
  for (let tries = 0; tries < 200 && !(await holds()); tries++) await sleep(20)
}

async function expectDataSoon(browser: Browser, expected: Data, when: string): Promise<void> {
  await until(async () => isDeepStrictEqual((await browser.read()).value, expected))
  await browser.expectData(expected, when)
}

export const disconnectRules: Rules<Stage> = {
  async 'the client leaves: changes are stored although the handler never answers'(stage) {
    const browser = await stage.openWith({ step: 0 })
    await browser.walkAway(async ({ session }, _, leave) => {
      session.set('step', 1)
      await leave()
      await never()
    })
    await expectDataSoon(browser, { step: 1 }, 'after the client left')
  },

  async 'the client leaves: changes are stored however the handler then answers'(stage) {
    const browser = await stage.openWith({ shape: 'none' })
    const fail = () => {
      throw Object.assign(new Error('Too late'), { status: 403 })
    }
    const endings: typeof SHAPES = { ...SHAPES, 'an error': fail }
    for (const [shape, prepare] of Object.entries(endings)) {
      await browser.walkAway(async (request, answer, leave) => {
        await leave()
        request.session.set('shape', shape)
        prepare(answer)
      })
      await expectDataSoon(browser, { shape }, `after ${shape} for nobody`)
    }
  },

  async 'the client leaves: a change that cannot be stored is reported'(stage) {
    const browser = await stage.openWith({ step: 0 })
    await browser.walkAway(async ({ session }, _, leave) => {
      stage.store.intercept = OUTAGES[1]?.intercept
      session.set('step', 1)
      await leave()
      await never()
    })
    await until(() => browser.site.saw('commit-error'))
    expectEqual(browser.site.saw('commit-error'), true, 'Whether a commit-error event came')
  },
}
