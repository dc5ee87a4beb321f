import serverlessExpress from '@codegenie/serverless-express'
import awsLambdaFastify from '@fastify/aws-lambda'
import serverlessHttp from 'serverless-http'
import { describe, expect, test } from 'vitest'
import { secret, send, serve } from '../support/http.ts'
import { remoteStore } from '../support/stores.ts'
import { APPS } from './apps.ts'

const headers = { host: 'app.test', 'x-forwarded-proto': 'https' }

/** API Gateway's two formats of event. */
const EVENTS = {
  'an HTTP API': (path, cookie) => ({
    version: '2.0',
    rawPath: path,
    rawQueryString: '',
    headers: { ...headers },
    ...(cookie && { cookies: [cookie] }),
    requestContext: { http: { method: 'GET', path, sourceIp: '192.0.2.1' } },
  }),
  'a REST API': (path, cookie) => ({
    httpMethod: 'GET',
    path,
    headers: { ...headers, ...(cookie && { cookie }) },
    multiValueHeaders: { host: [headers.host], ...(cookie && { cookie: [cookie] }) },
    requestContext: { stage: 'test', identity: { sourceIp: '192.0.2.1' } },
  }),
}

function onLambda(name, adapt, frameworks) {
  return Object.entries(EVENTS).map(([api, eventFor]) => ({
    name: `${name} behind ${api}`,
    frameworks,
    async connect(app) {
      const handler = await adapt(app)
      return async (path, cookie) => {
        const result = await handler(eventFor(path, cookie), {})
        const headers = { ...result.headers, ...result.multiValueHeaders }
        headers['set-cookie'] ??= result.cookies
        return { status: result.statusCode, headers, text: result.body }
      }
    },
  }))
}

async function listenerOf(app) {
  await app.ready?.()
  return app.routing ?? app.callback?.() ?? app
}

const HOSTS = [
  {
    name: 'a socket',
    frameworks: /./,
    async connect(app) {
      const origin = await serve(await listenerOf(app))
      return (path, cookie = '') => send(origin + path, { headers: { cookie } })
    },
  },
  {
    name: 'inject',
    frameworks: /Fastify/,
    connect:
      (app) =>
      async (url, cookie = '') => {
        const { statusCode, headers, body } = await app.inject({ url, headers: { cookie } })
        return { status: statusCode, headers, text: body }
      },
  },
  ...onLambda(
    '@codegenie/serverless-express',
    async (app) => serverlessExpress({ app: await listenerOf(app) }),
    /./,
  ),
  ...onLambda('serverless-http', serverlessHttp, /./),
  ...onLambda('@fastify/aws-lambda', awsLambdaFastify, /Fastify/),
]

/** Splits a response into the session's cookies and all that must not depend on sessions. */
function split({ status, headers, text }) {
  const { date: _, 'cache-control': __, 'set-cookie': lines, ...others } = headers
  const cookies = [lines ?? []].flat()
  const ours = cookies.filter((line) => /^(__Host-)?sid=/.test(line))
  const theirs = cookies.filter((line) => !ours.includes(line))
  return { ours, rest: { status, others, theirs, text } }
}

for (const { name, frameworks, connect } of HOSTS) {
  const apps = Object.entries(APPS).filter(([framework]) => frameworks.test(framework))

  describe.for(apps)(`%s through ${name}`, ([, { routes, build }]) => {
    test.for(routes)('answers /%s as it does without sessions', async (route) => {
      const bare = split(await (await connect(build()))(`/${route}`)).rest
      const get = await connect(build({ secret, store: remoteStore() }))
      const first = split(await get(`/${route}`))
      expect(first.rest).toEqual(bare)
      expect(first.ours).toHaveLength(1)
      const [cookie] = first.ours[0].split(';')
      expect(split(await get(`/${route}`, cookie))).toEqual({ ours: [], rest: bare })
      expect((await get('/count', cookie)).text).toBe('2')
    })

    test('answers an outage with a 503', async () => {
      const store = Object.assign(remoteStore(), {
        before: () => Promise.reject(new Error('down')),
      })
      const get = await connect(build({ secret, store }))
      for (const path of ['/json', '/redirect', '/stream']) {
        const { ours, rest } = split(await get(path))
        expect([rest.status, rest.others.location, ours], path).toEqual([503, undefined, []])
      }
    })
  })
}
