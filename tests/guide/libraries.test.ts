import ts from 'typescript'
import { expect, test } from 'vitest'
import { ADA, followGuide, run, start, Visitor } from './guide.ts'

const APPS = {
  async Passport() {
    return start(await followGuide('Passport'), 'node --env-file=.env passport-app.mjs')
  },
  async NestJS() {
    const reader = (await followGuide('NestJS')).install('@nestjs/common').install('@nestjs/core')
    const compilerOptions = { target: 'es2023', module: 'esnext', experimentalDecorators: true }
    const { outputText } = ts.transpileModule(reader.files.get('main.ts'), { compilerOptions })
    return start(reader.write('main.mjs', outputText), 'node --env-file=.env main.mjs')
  },
}

test.for(Object.keys(APPS))('the %s app logs in and out', async (name) => {
  const ada = new Visitor(await APPS[name]())
  const me = async (browser) => JSON.parse((await browser.get('/me')).text)
  expect((await ada.post('/login', { ...ADA, password: 'wrong' })).status).toBe(401)
  expect(await me(ada)).toEqual({})

  await ada.post('/login', ADA)
  expect(await me(ada)).toEqual({ userId: 1 })

  const copy = ada.copy()
  await ada.post('/logout')
  expect([await me(ada), await me(copy)]).toEqual([{}, {}])
})

test("the Hono app logs in and out, and passes the guide's tests", async () => {
  const reader = await followGuide('Hono')
  const [testIt, serveIt] = reader.commands
  expect(await run(reader, testIt)).toMatch(/pass 2\n. fail 0/)

  const ada = new Visitor(await start(reader, serveIt))
  expect((await ada.post('/login', { ...ADA, password: 'wrong' })).status).toBe(401)
  await ada.post('/login', ADA)
  expect((await ada.get('/account')).text).toContain('You are user 1.')

  const copy = ada.copy()
  await ada.post('/logout')
  expect((await copy.get('/account')).headers.location).toBe('/login')
})
