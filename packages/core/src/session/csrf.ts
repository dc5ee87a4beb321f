import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import type { CsrfForm } from '../contracts/formats.ts'
import { start } from '../request/actions.ts'
import type { RequestExchange } from '../request/request-exchange.ts'
import { exchangeOf } from './session-base.ts'

const SIZE = 32
const TOKEN = /^[\w+/-]{86}(==)?$/

/**
 * A token to put in a form or a header. It is different on each call, which defeats compression
 * attacks such as BREACH, and every one stays valid until the session's ID changes.
 */
export function csrfToken(session: object): string {
  const exchange = exchangeOf(session, 'csrfToken()')
  const state = exchange.current
  const { layout, csrfKeys } = state.engine.config
  start(state, 'The first CSRF token of a session')
  // Derived from the ID and not stored, so parallel tabs cannot overwrite each other's secret.
  const secret = layout.csrf?.issue(exchange) ?? derive(csrfKeys[0], state.id)
  const pad = randomBytes(SIZE)
  return Buffer.concat([pad, xor(pad, secret)]).toString('base64url')
}

/** Whether `token` came from `csrfToken` for this session. Anything else is `false`, never an error. */
export function verifyCsrf(session: object, token: unknown, form?: CsrfForm): boolean {
  const exchange = exchangeOf(session, 'verifyCsrf()')
  if (typeof token !== 'string' || !TOKEN.test(token)) return false
  const masked = Buffer.from(token, 'base64')
  const given = xor(masked.subarray(0, SIZE), masked.subarray(SIZE))
  return accepted(exchange, form).some(
    (secret) => secret.length === SIZE && timingSafeEqual(secret, given),
  )
}

function accepted(exchange: RequestExchange, form: CsrfForm | undefined): Uint8Array[] {
  const state = exchange.current
  const { layout, csrfKeys } = state.engine.config
  if (layout.csrf) return layout.csrf.accepted(exchange, form)
  return csrfKeys.map((key) => derive(key, state.id))
}

function derive(key: Buffer, id: string): Buffer {
  return createHmac('sha256', key).update(id).digest()
}

function xor(pad: Uint8Array, bytes: Uint8Array): Uint8Array {
  return pad.map((byte, index) => byte ^ (bytes[index] ?? 0))
}
