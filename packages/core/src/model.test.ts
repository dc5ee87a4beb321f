import { isDeepStrictEqual } from 'node:util'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { actions, emptyWorld, events, look, open } from '../test/model.ts'
import { Driver } from '../test/model-driver.ts'

// For a long run: MODEL_RUNS=100000 MODEL_SEED=2 npx vitest run packages/core/src/model
const numRuns = Number(process.env.MODEL_RUNS ?? 200)
const seed = Number(process.env.MODEL_SEED ?? 1)

const user = fc.constantFrom('ann', 'bob')
const key = fc.constantFrom('a', 'b')
const weighted = (weight, name, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
})
const move = fc.record({
  // Which of three parallel requests acts. One that is not open yet comes with one of the cookies
  // so far, counted from the newest.
  slot: fc.nat(2),
  cookie: fc.constantFrom(0, 0, 0, 0, 1, 2, 5),
  action: fc.oneof(
    weighted(5, 'set', key, fc.nat(1)),
    weighted(2, 'delete', key),
    weighted(3, 'flash', fc.constantFrom('Saved', 'Sent')),
    weighted(3, 'takeFlash'),
    weighted(2, 'save'),
    weighted(3, 'update'),
    weighted(4, 'setUser', fc.option(user, { nil: undefined, freq: 4 })),
    weighted(1, 'regenerate'),
    weighted(3, 'rotate'),
    weighted(2, 'destroy'),
    weighted(10, 'respond'),
    weighted(1, 'disconnect'),
    weighted(1, 'revoke'),
    weighted(1, 'revokeUser', user),
    weighted(1, 'revokeAll'),
    weighted(1, 'waitAMinute'),
  ),
})
const fault = fc.record({ call: fc.nat(5), how: fc.constantFrom('fail', 'lose the answer') })
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ moves: fc.tuple(move) }) },
  { weight: 1, arbitrary: fc.record({ moves: fc.tuple(move), fault }) },
  // Two moves at once, with their store calls held back by these numbers of turns.
  {
    weight: 3,
    arbitrary: fc.record({ moves: fc.tuple(move, move), delays: fc.array(fc.nat(40)) }),
  },
)

/** Does `moves` to a copy of `world`, in order, and keeps the cookies of those that `answered`. */
function predict(before, moves, answered) {
  const world = structuredClone(before)
  const byMove = new Map()
  for (const move of moves) {
    const { slot, cookie, name, args } = move
    const given = name === 'revoke' ? [world.cookies[cookie]] : args
    if (name in events) events[name](world, ...given)
    else byMove.set(move, actions[name](world, world.requests[slot], ...args))
  }
  const results = answered.map((move) => byMove.get(move))
  world.cookies.push(...results.filter((result) => result?.content))
  const looks = world.cookies.map((cookie) => look(world, cookie))
  const expected = {
    results: results.map((result) => (result?.content ? 'a cookie' : result)),
    looks: looks.map(({ flash, ...rest }) => ({ ...rest, flash: flash.map(({ text }) => text) })),
  }
  return { world, expected }
}

/** A change of user ends the old session and then begins the new one, so it is two steps. */
function stepsOf(move) {
  return move.name === 'setUser' ? [{ ...move, name: 'nameUser' }, move] : [move]
}

function interleavings(first, second = []) {
  if (first.length === 0 || second.length === 0) return [[...first, ...second]]
  return [
    ...interleavings(first.slice(1), second).map((rest) => [first[0], ...rest]),
    ...interleavings(first, second.slice(1)).map((rest) => [second[0], ...rest]),
  ]
}

class Run {
  cookies = []
  openSlots = new Set()

  constructor(inCookie) {
    // A race or a failure can leave several worlds that nothing has told apart yet.
    this.worlds = [emptyWorld(inCookie)]
    this.engine = new Driver(inCookie)
  }

  async step({ moves: wanted, fault, delays = [] }) {
    const { engine } = this
    const moves = []
    for (const move of canRace(wanted) ? wanted : [wanted[0]]) moves.push(await this.#ready(move))
    const perform = ({ slot, cookie, name, args }) =>
      engine.run(slot, name, name === 'revoke' ? [this.cookies[cookie]] : args)
    await engine.tick()

    let calls = 0
    engine.hasFailed = false
    engine.before = async () => {
      const call = calls++
      for (let turn = 0; turn < (delays[call] ?? 0); turn++) await null
      return call === fault?.call ? fault.how : undefined
    }
    const outcomes = await Promise.allSettled(moves.map(perform))
    engine.before = undefined
    const error = outcomes.find(({ status }) => status === 'rejected')?.reason
    if (error && !(engine.hasFailed && error.status === 503)) throw error

    // Two moves at once must act as one after the other. One that fails may have happened or not,
    // except that a revocation may be half done, and so is made again.
    const orders = interleavings(...moves.map(stepsOf))
    const [{ name }] = moves
    if (error && name in events) await perform(moves[0])
    else if (error || (engine.hasFailed && name === 'disconnect'))
      orders.push([], stepsOf(moves[0]).slice(0, -1))
    // A cookie that the store failed to confirm leaves all the same.
    const answered = error || (engine.hasFailed && name === 'respond') ? [] : moves
    await this.#compare(
      orders,
      answered,
      answered.map((_, index) => outcomes[index].value),
    )

    for (const { slot, name } of moves) {
      if (!error && name !== 'respond' && name !== 'disconnect') continue
      this.openSlots.delete(slot)
      for (const world of this.worlds) delete world.requests[slot]
    }
  }

  async #ready({ slot, cookie: age, action: [name, ...args] }) {
    const cookie = this.cookies.length - 1 - age
    if (name in actions && !this.openSlots.has(slot)) {
      this.openSlots.add(slot)
      for (const world of this.worlds) world.requests[slot] = open(world, world.cookies[cookie])
      await this.engine.open(slot, this.cookies[cookie]?.pair)
    }
    return { slot, cookie, name, args }
  }

  /** Keeps the worlds that agree with the engine's results, and with what each cookie leads to. */
  async #compare(orders, answered, results) {
    this.cookies.push(...results.filter((result) => result?.pair))
    const looks = []
    for (const { pair } of this.cookies) looks.push(await this.engine.look(3 + looks.length, pair))
    const seen = { results: results.map((result) => (result?.pair ? 'a cookie' : result)), looks }

    const predictions = this.worlds.flatMap((world) =>
      orders.map((order) => predict(world, order, answered)),
    )
    const matches = predictions.filter(({ expected }) => isDeepStrictEqual(seen, expected))
    if (matches.length === 0) expect(seen).toEqual(predictions[0].expected)
    this.worlds = [...new Map(matches.map(({ world }) => [JSON.stringify(world), world])).values()]
  }
}

function canRace([first, second]) {
  return (
    second &&
    first.slot !== second.slot &&
    ![first, second].some(({ action }) => action[0] === 'waitAMinute')
  )
}

test.each([
  ['in a store', false],
  ['in cookies, with revocations', true],
])(
  'sessions %s behave as the model does',
  async (_, inCookie) => {
    const { now } = Date
    onTestFinished(() => Object.assign(Date, { now }))
    async function run(steps) {
      const run = new Run(inCookie)
      Date.now = run.engine.now
      try {
        for (const step of steps) await run.step(step)
      } finally {
        Date.now = now
        await run.engine.close()
      }
    }
    const steps = fc.array(step, { maxLength: 60, size: 'max' })
    await fc.assert(fc.asyncProperty(steps, run), { seed, numRuns })
  },
  numRuns * 1000,
)
