import { dirname, join } from 'node:path'
import { ROOT } from '../support/packages.ts'
import { SCRATCH } from './project.ts'
import { shell } from './shell.ts'

/** Commits the working tree to a repository of its own, and gives that repository's URL. */
export async function snapshotRepository() {
  const dir = join(SCRATCH, 'origin.git')
  const git = `git --git-dir="${dir}" --work-tree=. -c user.name=test -c user.email=test@localhost`
  await shell(
    `git init --quiet --bare --initial-branch=main "${dir}"
    ${git} add --all
    ${git} commit --quiet --no-gpg-sign --no-verify --message=snapshot`,
    ROOT,
  )
  return `file://${dir}`
}

/** Where the checkout's builds are cached. A clone that is told so need not repeat them. */
export async function buildCache() {
  const gitFolder = await shell('git rev-parse --path-format=absolute --git-common-dir', ROOT)
  return join(dirname(gitFolder), '.turbo/cache')
}
