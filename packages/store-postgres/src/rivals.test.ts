import { expect, test, vi } from 'vitest'
import { lasting, soon } from '../test/helpers.ts'
import { withoutRivals } from './rivals.ts'

/** Starts one replace for each `[key, expected, text]`, all at once. */
function race(send, ...writes: string[][]) {
  const replace = withoutRivals(send)
  const calls = writes.map(([key, expected, text]) => replace(key, expected, lasting(text), soon()))
  return Promise.all(calls.map((call) => call.catch(() => 'failed')))
}

test.each([true, false])('rivals of a write that gives %s lose, and are not sent', async (won) => {
  const send = vi.fn(async () => won)
  expect(await race(send, ['k', '0', 'a'], ['k', '0', 'b'])).toEqual([won, false])
  expect(send).toHaveBeenCalledOnce()
})

test('the rival of a write that failed is sent', async () => {
  const send = vi.fn(async () => true).mockRejectedValueOnce(new Error('down'))
  expect(await race(send, ['k', '0', 'a'], ['k', '0', 'b'])).toEqual(['failed', true])
})

test.each([
  ['has another key', ['j', '0', 'a']],
  ['expects another text', ['k', '1', 'a']],
  ['leaves the text as it is', ['k', '0', '0']],
])('a write that %s is no rival', async (_, first) => {
  expect(await race(async () => true, first, ['k', '0', 'b'])).toEqual([true, true])
})
