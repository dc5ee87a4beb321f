import { createSessions } from '@sess/node'
import { describe, expect, test } from 'vitest'
import { FRAMEWORKS } from '../bindings/frameworks.ts'
import { secret, send, serve } from '../support/http.ts'
import { remoteStore } from '../support/stores.ts'

const HEX = '65a1f0c2e4b0a1b2c3d4e5f6'

/** As MongoDB's driver has it: bytes inside, and hexadecimal digits as its text and JSON. */
class ObjectId {
  buffer = Buffer.from(HEX, 'hex')

  toString() {
    return this.buffer.toString('hex')
  }

  toJSON() {
    return this.toString()
  }
}

describe.for(Object.entries(FRAMEWORKS))('on %s', ([, build]) => {
  async function logIn(options, userId) {
    const errors = []
    const handle = async ({ session }) => {
      session.userId = userId
      return { status: 200, headers: {}, body: 'in' }
    }
    const listener = await build({ options, handle, report: (error) => errors.push(error) })
    return { errors, ...(await send(await serve(listener))) }
  }

  test('a user ID may be an object with a text form', async () => {
    const options = { secret, store: remoteStore(), user: (data) => data.userId }
    expect(await logIn(options, new ObjectId())).toMatchObject({ status: 200, errors: [] })
    expect(await createSessions(options).listByUser(HEX)).toHaveLength(1)
  })

  test.for([
    ['gives a plain object', (data) => data.userId],
    ['throws', (data) => data.userId?.missing.id],
  ])('a user option that %s is named in the error', async ([, user]) => {
    const { status, cookies, errors } = await logIn(
      { secret, store: remoteStore(), user },
      { id: 1 },
    )
    expect([status, cookies]).toEqual([500, []])
    expect(errors).toMatchObject([{ message: expect.stringContaining('"user"') }])
  })

  test('all wrong options are in one error', async () => {
    const error = await logIn({ secret: 'short', idleTimeout: 'soon', maxSize: -1 }).catch((e) => e)
    expect(error.code).toBe('SESS_INVALID_OPTION')
    for (const name of ['secret', 'idleTimeout', 'maxSize']) expect(error.message).toContain(name)
  })
})
