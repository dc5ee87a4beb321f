import { beforeAll, describe, expect, test } from 'vitest'
import { projectWith } from './installed.ts'

describe.each([11, 12])('NestJS %i', (version) => {
  const nest = `@nestjs/{core,common,platform-express,platform-fastify}@${version}`
  const project = projectWith('nest.mjs', `${nest} reflect-metadata rxjs`)

  describe.each(['express', 'fastify'])('on %s', (platform) => {
    const seen = {}
    beforeAll(async () => {
      Object.assign(seen, JSON.parse(await project.run(`node nest.mjs ${platform}`)))
    })

    test('answers as it does without sessions, and stores each change', () => {
      expect(seen.bare.json.text).toBe('{"a":"é"}')
      expect(seen.held).toEqual(seen.bare)
      expect(seen.count).toBe(Object.keys(seen.bare).length)
    })

    test("answers an outage with a 503 that keeps the store's words to itself", () => {
      for (const path of ['json', 'stream', 'own-answer', 'own-redirect']) {
        const { status, headers, text } = seen.outage[path]
        expect([status, headers.location], path).toEqual([503, undefined])
        expect(text, path).not.toContain('db.internal')
      }
    })
  })
})
