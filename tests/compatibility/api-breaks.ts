const REQUIRED = ' is required'

/** The types whose values users write themselves. The drop-in's `Store` is a class that they inherit. */
const USERS_TYPE =
  /^\S+ type \w*Options\b|^core type (Store|StoreIndex|StoredRecord|Codec|Serializer|IdGenerator|Layout|RequestFacts|SessionView)\b/

/** The differences between two sets of facts that could stop a program from compiling. */
export function breaks(before: Set<string>, now: Set<string>) {
  const lost = [...before.difference(now)].filter((fact) => !isHarmless(fact, before, now))
  const added = [...now.difference(before)]
  // What a new alternative requires is asked of no earlier program.
  const widened = new Set(added.map((fact) => /^(.*) has shape \d+$/.exec(fact)?.[1]))
  const demanded = added.filter((fact) => {
    const owner = fact.replace(/\.\w+ is required$/, '')
    return USERS_TYPE.test(fact) && isInput(fact) && before.has(owner) && !widened.has(owner)
  })
  return [...lost.map((fact) => `lost: ${fact}`), ...demanded.map((fact) => `new: ${fact}`)]
}

/** Whether the user supplies the value at this path. Each step into a parameter turns that around. */
function isInput(fact: string) {
  const turns = fact.match(/\(\d+\)/g)?.length ?? 0
  return USERS_TYPE.test(fact) === (turns % 2 === 0)
}

function isHarmless(fact: string, before: Set<string>, now: Set<string>) {
  if (/: (null|undefined)$/.test(fact) && !isInput(fact)) return true
  if (fact.endsWith(REQUIRED)) {
    const path = fact.slice(0, -REQUIRED.length)
    if (now.has(path) && (isInput(fact) || before.has(`${path}: undefined`))) return true
  }
  return pathsOf(fact).some(
    (path) => now.has(`${path}: any`) || (isInput(path) && now.has(`${path}: unknown`)),
  )
}

/** Each path on the way to a fact, but not the export itself: if that is `any`, the listing is broken. */
function pathsOf(fact: string) {
  return [...fact.matchAll(/[.(<:]| is | has | takes |$/g)]
    .filter(({ index }) => index > fact.indexOf(' '))
    .map(({ index }) => fact.slice(0, index))
    .slice(1)
}
