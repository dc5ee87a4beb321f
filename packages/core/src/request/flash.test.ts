import { describe, expect, test } from 'vitest'
import { app } from '../../test/app.ts'
import { bareSerializer } from '../../test/formats.ts'
import { rotate } from '../../test/handlers.ts'
import { callsDuring } from '../../test/store-calls.ts'
import { flash, takeFlash } from '../index.ts'

const add =
  (text) =>
  ({ session }) =>
    flash(session, 'info', text)
const take = ({ session }) => takeFlash(session, 'info')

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
