import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll } from 'vitest'
import { Project } from '../install/project.ts'

const OURS = '"$SESS"/dist/sess-{express,express-session,koa,fastify,store-file,store-memory}.tgz'

/** An app outside the checkout, with the tarballs, `others` from the registry and one fixture. */
export function projectWith(fixture: string, others: string) {
  const project = new Project()
  beforeAll(async () => {
    cpSync(join(import.meta.dirname, 'fixtures', fixture), join(project.dir, fixture))
    await project.run(`npm install --no-audit ${others} ${OURS}`)
  })
  return project
}
