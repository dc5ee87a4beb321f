import type { StoredRecord } from '@sess/core'

type Replace = (
  key: string,
  expected: string,
  record: StoredRecord,
  giveUpAt: number,
) => Promise<boolean>

/**
 * Of the writes that expect the same text, only one can win. So the others wait for the first and
 * are not sent, which keeps a burst on one session from taking the whole pool.
 */
export function withoutRivals(replace: Replace): Replace {
  const underWay = new Map<string, { expected: string; outcome: Promise<boolean> }>()

  return async (key, expected, record, giveUpAt) => {
    const first = underWay.get(key)
    const send = () => replace(key, expected, record, giveUpAt)
    // Whether it won or lost, that text is gone. Only its failure leaves the question open.
    if (first?.expected === expected) return first.outcome.then(() => false, send)
    if (first || record.text === expected) return send()

    const outcome = send()
    underWay.set(key, { expected, outcome })
    try {
      return await outcome
    } finally {
      underWay.delete(key)
    }
  }
}
