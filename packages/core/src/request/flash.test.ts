import { describe, expect, test } from 'vitest'
import { app, stopClock } from '../../test/app.ts'
import { bareSerializer } from '../../test/formats.ts'
import { rotate } from '../../test/handlers.ts'
import { callsDuring, down } from '../../test/store-calls.ts'
import { flash, takeFlash } from '../index.ts'

const add =
  (text) =>
  ({ session }) =>
    flash(session, 'info', text)
const take = ({ session }) => takeFlash(session, 'info')

function showAtOnce(request) {
  add('Try again')(request)
  take(request)
}

function showAtOnceAndReorder(request) {
  showAtOnce(request)
  const { session } = request
  const { first } = session
  delete session.first
  session.first = first
}

describe.each([
  ['the native format', {}],
  ['a format with no room for message IDs', { serializer: bareSerializer }],
])('in %s', (_, options) => {
  test('parallel requests keep both of their messages', async () => {
    const { write, visit, open } = app(options)
    const cookie = await write('', { n: 1 })
    await Promise.all([visit(cookie, add('a')), visit(cookie, add('b'))])
    expect(take(await open(cookie)).sort()).toEqual(['a', 'b'])
  })

  test('a slow request brings back no message that was taken', async () => {
    const { visit, open } = app(options)
    const cookie = await visit('', add('taken'))
    const slow = await open(cookie)
    await visit(cookie, take)
    add('new')(slow)
    expect(take(await open(await slow.finish()))).toEqual(['new'])
  })

  test('taking leaves a message that came in meanwhile', async () => {
    const { visit, open } = app(options)
    const cookie = await visit('', add('shown'))
    const slow = await open(cookie)
    await visit(cookie, add('new'))
    expect(take(slow)).toEqual(['shown'])
    expect(take(await open(await slow.finish()))).toEqual(['new'])
  })

  test('looking for messages of a type that has none is no write', async () => {
    const { write, visit, store } = app(options)
    const cookie = await write('', { n: 1 })
    expect(await callsDuring(store, () => visit(cookie, take))).toEqual(['get'])
  })

  test('a message that its own request shows is no write', async () => {
    const { write, visit, store } = app(options)
    const cookie = await write('', { first: 1, second: 2 })
    expect(await callsDuring(store, () => visit(cookie, showAtOnceAndReorder))).toEqual(['get'])
  })

  test('a request that shows its own message is served although the store fails', async () => {
    const wait = stopClock()
    const { write, open, store, types } = app(options)
    const cookie = await write('', { n: 1 })
    wait(3_600_000)
    const request = await open(cookie)
    showAtOnce(request)
    store.before = down
    expect([await request.finish(), types()]).toEqual([cookie, ['created', 'store-error']])
  })
})

test('a message that its own request shows sends no cookie-only session anew', async () => {
  const { write, visit } = app({ store: undefined })
  const cookie = await write('', { first: 1, second: 2 })
  expect(await visit(cookie, showAtOnceAndReorder)).toBe(cookie)
})

test('a request is refused if the message that it took and added again cannot be stored', async () => {
  const { visit, open, store } = app()
  const request = await open(await visit('', add('Saved')))
  add(take(request)[0])(request)
  store.before = down
  await expect(request.finish()).rejects.toMatchObject({ status: 503 })
})

test.each([
  ['under the same ID', (_visit, cookie) => cookie],
  ['after a rotation', (visit, cookie) => visit(cookie, rotate)],
])('taking a message %s leaves a later one with the same text', async (_, prepare) => {
  const { visit, open } = app()
  const cookie = await prepare(visit, await visit('', add('Saved')))
  const slow = await open(cookie)
  await visit(cookie, take)
  await visit(cookie, add('Saved'))
  take(slow)
  expect(take(await open(await slow.finish()))).toEqual(['Saved'])
})

test('a message that is taken and added again is stored as a new one', async () => {
  const { visit, open } = app()
  const cookie = await visit('', add('Saved'))
  const slow = await open(cookie)
  await visit(cookie, (request) => add(take(request)[0])(request))
  take(slow)
  expect(take(await open(await slow.finish()))).toEqual(['Saved'])
})
