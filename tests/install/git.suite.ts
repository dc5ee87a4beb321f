import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, test } from 'vitest'
import { NODE_VERSIONS, PNPM, Project } from './project.ts'

// A git URL gives what is committed, so this suite does not see changes in the working tree.
describe('@sess/express from a git URL with pnpm', () => {
  const origin = new Project()
  const project = new Project()

  beforeAll(async () => {
    // The checkout may be shallow or have a detached HEAD. A user's repository has a branch.
    await origin.run(`
      git init --quiet --bare --initial-branch=main sess
      git -C sess fetch --quiet --depth=1 "$SESS" HEAD:main`)
    const url = `git+${pathToFileURL(join(origin.dir, 'sess'))}`
    const ids = '{core,codec-signed,codec-encrypted,base,node,express,store-memory}'
    await project.run(`${PNPM} add express @types/express @types/node@20`, 20)
    await project.run(
      `${PNPM} add --allow-build=@sess/${ids}@${url} "${url}#path:packages/"${ids}`,
      20,
    )
  })

  test.each(NODE_VERSIONS)('keeps a session on Node %i', (node) =>
    project.expectSessionKept('express', 'memory', node),
  )

  test('types its session data', () => project.expectTypesHold('express'))
})
