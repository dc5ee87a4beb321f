import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, inject } from 'vitest'
import { PACKAGES, ROOT } from '../support/packages.ts'
import { shell, userEnv } from './shell.ts'

export const NODE_VERSIONS = [20, 22, 24]
export const NAMES = PACKAGES.map(({ manifest }) => manifest.name)

export const tarballOf = (id: string) => join(ROOT, `dist/sess-${id}.tgz`)

/** The folder of one suite's projects, outside the checkout. */
export const SCRATCH = mkdtempSync(join(tmpdir(), 'sess-install-'))
afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }))

let projects = 0

/** An app with no dependencies yet. `tools` are the programs that it needs beside Node and npm. */
export class Project {
  dir = join(SCRATCH, `app-${++projects}`)
  variables = {}

  constructor(...tools: string[]) {
    this.tools = tools
    cpSync(join(import.meta.dirname, 'app'), this.dir, { recursive: true })
    this.write('package.json', '{ "private": true }\n')
  }

  write(name: string, text: string) {
    writeFileSync(join(this.dir, name), text)
  }

  env(node: number | string = 24) {
    const folders = [`node@${node}`, ...this.tools].map((tool) => inject('toolFolders')[tool])
    return { ...userEnv(folders), ...this.variables }
  }

  run(command: string, node: number | string = 24) {
    return shell(command, this.dir, this.env(node))
  }

  /** Visits an app twice, once with its packages imported and once with them required. */
  async expectSessionKept(binding: string, store: string, node: number) {
    for (const loader of ['import', 'require']) {
      const seen = await this.run(`node visit.mjs ${loader} ${binding} ${store}`, node)
      expect(JSON.parse(seen), loader).toEqual({ node, answers: ['visit 1', 'visit 2'] })
    }
  }

  /** Loads every package, which must give the same exports to `import` and to `require`. */
  async expectAllLoad(node: number) {
    const exportsBy = async (loader) =>
      JSON.parse(await this.run(`node exports.mjs ${loader} ${NAMES.join(' ')}`, node))
    const imported = await exportsBy('import')
    expect(NAMES.filter((name) => imported[name].length === 0)).toEqual([])
    expect(await exportsBy('require')).toEqual(imported)
  }

  /** Compiles an app of typed/ strictly, as ESM and as CommonJS, our declarations too. */
  async expectTypesHold(app: string) {
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
    // Hono 5 is ESM only, and `node16` does not know that CommonJS may require it.
    const module = app === 'hono' ? 'node20' : 'node16'
    for (const file of ['typed.mts', 'typed.cts']) {
      cpSync(join(import.meta.dirname, 'typed', `${app}.ts`), join(this.dir, file))
      const flags = `--strict --declaration --noEmit --module ${module} --lib es2023 --skipDefaultLibCheck --types node`
      expect(await this.run(`node "${tsc}" ${flags} ${file}`), file).toBe('')
    }
  }
}
