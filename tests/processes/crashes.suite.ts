import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import type { Browser } from '../support/http.ts'
import { lacks } from '../support/programs.ts'
import { answer, signIn, startPair, startServer } from './servers.ts'
import { onEachStore } from './stores.ts'

const KILLS = 10
const CLIENTS = 4

/** Increments that each leave a token, so that every single one can be accounted for. */
class Ledger {
  /** For each acknowledged token, the count that its request was told. */
  readonly told = new Map<string, number>()
  readonly errors: string[] = []
  #sent = 0

  /** Rejects if the connection breaks. */
  async increment(browser: Browser) {
    const token = (this.#sent++).toString(36)
    const { status, text } = await browser.get(`/increment?token=${token}`)
    if (status === 200) this.told.set(token, Number(text))
    else this.errors.push(text)
  }

  /** Increments from several clients at once, each until `done` or a broken connection. */
  flood(browser: Browser, done = () => false) {
    const client = async () => {
      do await this.increment(browser)
      while (!done())
    }
    return Promise.allSettled(Array.from({ length: CLIENTS }, client))
  }
}

onEachStore({ redis: lacks('redis'), postgres: lacks('postgres') }, (fresh) => {
  test('killing one of two writers again and again loses and doubles nothing', async () => {
    const store = fresh()
    const browser = await signIn(await startServer(store))
    const ledger = new Ledger()

    for (let round = 0; round < KILLS; round++) {
      const victim = await startServer(store)
      const doomed = browser.copy(victim.origin)
      await ledger.increment(doomed)
      let killed = false
      const [survivors] = await Promise.all([
        ledger.flood(browser, () => killed),
        ledger.flood(doomed),
        sleep(40 + 7 * round).then(async () => {
          await victim.kill()
          killed = true
        }),
      ])
      expect(survivors.filter(({ status }) => status === 'rejected')).toEqual([])
      await ledger.increment(browser)
    }

    const { count, tokens } = await answer(browser, '/data')
    expect(ledger.errors).toEqual([])
    expect([tokens.length, new Set(tokens).size]).toEqual([count, count])
    expect([...ledger.told].filter(([token, told]) => tokens[told - 1] !== token)).toEqual([])
  })

  test('a crash after any step of a change of ID leaves every live session listed', async () => {
    const store = fresh()
    const survivor = await startServer(store)
    const browsers: Browser[] = []

    let steps = 0
    for (let finished = false; !finished; ) {
      const victim = await startServer(store)
      const browser = await signIn(victim)
      finished = await browser.get(`/rotate?dieAfterCalls=${++steps}`).then(
        () => true,
        () => false,
      )
      await victim.kill()
      browsers.push(browser.copy(survivor.origin))
    }

    const handles = await Promise.all(browsers.map((browser) => answer(browser, '/handle')))
    const live = handles.filter((handle) => handle !== null)
    expect(steps).toBeGreaterThan(3)
    // The first crash came before the old ID ended, and the last one after the new one was told.
    expect([handles[0], handles.at(-1)]).not.toContain(null)
    expect(await answer(browsers[0], '/handles?user=ann')).toEqual(expect.arrayContaining(live))

    await answer(browsers[0], '/revoke?user=ann')
    for (const browser of browsers) expect(await answer(browser, '/data')).toEqual({})
  })

  test('parallel logins on two processes are all listed', async () => {
    const servers = await startPair(fresh())
    const browsers = await Promise.all(Array.from({ length: 30 }, (_, i) => signIn(servers[i % 2])))
    const handles = await Promise.all(browsers.map((browser) => answer(browser, '/handle')))
    expect((await answer(browsers[0], '/handles?user=ann')).sort()).toEqual(handles.sort())
  })
})
