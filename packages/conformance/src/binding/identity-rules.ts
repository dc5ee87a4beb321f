import { type Data, flash, takeFlash } from '@sess/core'
import { expectEqual, type Rules } from '../rules.ts'
import { Barrier } from './barrier.ts'
import { cookieNames } from './browser.ts'
import type { Stage } from './stage.ts'

const user = (data: Data) => data.user as string | undefined

export const userChangeRules: Rules<Stage> = {
  async 'a change of user keeps all that the request assigned, and nothing else'(stage) {
    // The `user` option needs a store with an index. For any other store, this is cookie-only.
    const options = stage.backing.store?.index ? { user } : { user, store: undefined }
    const browser = await stage.openWith({ user: 'ann', needsCode: true, note: 'hers' }, options)
    await browser.write({ needsCode: true, user: 'bob' })
    await browser.expectData({ user: 'bob', needsCode: true }, 'of the second user')
  },
}

/** These need a store or revocations. */
export const rotationRules: Rules<Stage> = {
  async 'a logout follows a session that was rotated under it'(stage) {
    const browser = await stage.open()
    for (const when of ['had loaded the session', 'came with the old cookie']) {
      await browser.write({ user: 'ann' })
      const tab = browser.copy()
      const logOut = ({ session }: { session: { destroy(): unknown } }) => session.destroy()
      const slow = when === 'had loaded the session' ? await tab.pause(logOut) : undefined
      await browser.visit(({ session }) => session.regenerate({ keep: true }))
      const reply = await (slow ? slow() : tab.visit(logOut))
      expectEqual(cookieNames(reply), ['sid'], `The cookie cleared by a logout that ${when}`)
      await browser.expectData({}, `under its new ID, after a logout that ${when}`)
    }
  },

  async 'a cookie that was readied early does not overwrite a later login'(stage) {
    const browser = await stage.openWith({ n: 1 })
    const [saved, loggedIn] = [new Barrier(), new Barrier()]
    const slow = browser.visit(async ({ session }) => {
      session.cookie.persistent = false
      await session.save()
      saved.open()
      await loggedIn.opened
    })
    await Promise.race([saved.opened, slow])
    await browser.visit(async (request) => {
      await request.session.regenerate()
      request.session.set('user', 'ann')
    })
    loggedIn.open()
    expectEqual((await slow).cookies, [], 'Set-Cookie for the slow request')
    await browser.expectData({ user: 'ann' }, 'of the login')
  },
}

/** These need a store. */
export const flashRules: Rules<Stage> = {
  async 'flash: parallel requests neither lose a message nor bring one back'(stage) {
    const browser = await stage.open()
    await browser.visit(({ session }) => flash(session, 'info', 'old'))
    const slowAdd = await browser.pause(({ session }) => flash(session, 'info', 'slow'))
    const slowTake = await browser.pause(({ session }) => takeFlash(session, 'info'))
    await browser.visit(({ session }) => flash(session, 'info', 'quick'))
    const shown = [...(await slowTake()).value]
    await slowAdd()
    shown.push(...(await browser.visit(({ session }) => takeFlash(session, 'info'))).value)
    expectEqual(shown, ['old', 'quick', 'slow'], 'The messages shown')
  },
}
