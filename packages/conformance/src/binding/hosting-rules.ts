import { setTimeout as sleep } from 'node:timers/promises'
import { expectEqual, type Rules } from '../rules.ts'
import { SHAPES } from './commit-rules.ts'
import type { Stage } from './stage.ts'

const ANN = { user: 'ann' }

export const hostingRules: Rules<Stage> = {
  async 'a __Host- cookie that is forwarded over plain HTTP is read'(stage) {
    const browser = await stage.open()
    await browser.write(ANN, { 'x-forwarded-proto': 'https' })
    expectEqual([...browser.jar.keys()], ['__Host-sid'], 'The cookies after a secure request')
    await browser.expectData(ANN, 'on a plain hop behind the proxy')
  },

  async 'stored before told: calls chained on one under way end before the headers leave'(stage) {
    if (stage.store) stage.store.intercept = (_, proceed) => sleep(5).then(proceed)
    for (const [shape, prepare] of Object.entries(SHAPES)) {
      const browser = await stage.openWith(ANN)
      const before = browser.copy()
      const { value } = await browser.attempt((request, answer) => {
        prepare(answer)
        // What passport does for a logout, whose callback an app need not wait for.
        request.session.set('user', 'leaving')
        const outcome = new Promise((resolve) => {
          request.session.save((error) => {
            if (error) resolve(error)
            else request.session.regenerate(resolve)
          })
        })
        return { outcome }
      })
      expectEqual(await value.outcome, undefined, `The error of the chained call, for ${shape}`)
      await browser.expectData({}, `after ${shape}`)
      if (stage.store) await before.expectData({}, `of the old cookie, after ${shape}`)
    }
  },
}
