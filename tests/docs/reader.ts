import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'
import { ROOT } from '../support/packages.ts'
import { tokensOf } from './pages.ts'

const SCRATCH = mkdtempSync(join(tmpdir(), 'sess-reader-'))
afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }))

/** The code blocks under one heading of a page. */
export function blocksOf(page: string, heading: string) {
  let current: string
  const blocks = tokensOf(join(ROOT, page)).filter(({ type, text }) => {
    if (type === 'heading') current = text
    return type === 'code' && current === heading
  })
  if (blocks.length === 0) throw new Error(`${page} has no code under "${heading}".`)
  return blocks
}

/**
 * Someone who follows a page in an empty folder. The folder has only the packages that the page
 * installs, so a missing `npm install` shows.
 */
export class Reader {
  dir = mkdtempSync(join(SCRATCH, 'app-'))
  files = new Map<string, string>()
  /** The page's shell commands other than `npm install`, in order. */
  commands: string[] = []

  constructor(page: string) {
    this.page = page
  }

  follow(...headings: string[]) {
    for (const { lang, text } of headings.flatMap((heading) => blocksOf(this.page, heading))) {
      const [, name, body] = /^ ?\/\/ ([\w.-]+)\n(.*)/s.exec(text) ?? []
      if (lang === 'sh') for (const line of text.split('\n')) this.#type(line)
      else if (lang === 'diff') this.#patch(name, body)
      else if (name) this.write(name, `${this.files.get(name) ?? ''}${body}\n`)
    }
    return this
  }

  /** Links the checkout's own copy of a package. */
  install(name: string, copy = name) {
    const link = join(this.dir, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(ROOT, 'node_modules', copy), link)
    return this
  }

  write(name: string, text: string) {
    this.files.set(name, text)
    writeFileSync(join(this.dir, name), text)
    return this
  }

  replace(name: string, before: string, after: string) {
    const parts = this.files.get(name).split(before)
    if (parts.length !== 2)
      throw new Error(`${name} has this ${parts.length - 1} times:\n${before}`)
    return this.write(name, parts.join(after))
  }

  #type(command: string) {
    const packages = /^npm install (?:--save-dev )?(.*)/.exec(command)?.[1]
    if (!packages) this.commands.push(command)
    else for (const name of packages.split(' ')) this.install(name)
  }

  #patch(name: string, diff: string) {
    for (const hunk of diff.split('\n ...\n')) {
      const without = (sign) =>
        hunk
          .split('\n')
          .filter((line) => !line.startsWith(sign))
          .map((line) => line.slice(1))
          .join('\n')
      this.replace(name, without('+'), without('-'))
    }
  }
}
