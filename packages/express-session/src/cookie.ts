import { SessionError } from '@sess/core'
import { type SerializeOptions, serialize } from 'cookie'
import type { CookieOptions } from './api.ts'

/** A cookie as a record holds it. */
export type CookieData = Omit<CookieOptions, 'maxAge'> & { originalMaxAge: number | null }

/** `req.session.cookie`: one session's attributes and lifetime, which are stored with it. */
export class Cookie {
  path: string | undefined = '/'
  /** The lifetime that each use of the session starts again. */
  originalMaxAge: number | null = null
  httpOnly: boolean | undefined = true
  declare domain?: CookieOptions['domain']
  declare secure?: CookieOptions['secure']
  declare sameSite?: CookieOptions['sameSite']
  declare partitioned?: CookieOptions['partitioned']
  declare priority?: CookieOptions['priority']
  /** Not private: stores clone cookies, and some read this name. */
  _expires: Date | null | undefined = null

  constructor(options?: CookieOptions | null) {
    if (options && typeof options !== 'object')
      throw invalid('The argument options must be an object.')
    // Inherited options count too: apps derive theirs from shared defaults.
    for (const key in options) {
      if (key !== 'data' && key !== '__proto__') Reflect.set(this, key, Reflect.get(options, key))
    }
    this.originalMaxAge ??= this.maxAge as number | null
  }

  get expires(): Date | null | undefined {
    return this._expires
  }

  set expires(date: Date | null | undefined) {
    this._expires = date
    this.originalMaxAge = this.maxAge as number | null
  }

  /** Milliseconds until `expires`. */
  get maxAge(): number | null | undefined {
    return this._expires instanceof Date ? this._expires.getTime() - Date.now() : this._expires
  }

  set maxAge(value: number | Date | null | undefined) {
    if (typeof value === 'number') {
      this._expires = new Date(Date.now() + value)
      this.originalMaxAge = Math.trunc(value)
    } else if (!value || value instanceof Date) {
      this.expires = value
    } else {
      throw invalid('cookie.maxAge must be a number or Date. A number is in milliseconds.')
    }
  }

  get data(): CookieData {
    const { originalMaxAge, partitioned, priority, expires, secure } = this
    const { httpOnly, domain, path, sameSite } = this
    return {
      originalMaxAge,
      partitioned,
      priority,
      expires,
      secure,
      httpOnly,
      domain,
      path,
      sameSite,
    }
  }

  /** A `Set-Cookie` line with these attributes. */
  serialize(name: string, value: string): string {
    return serialize(name, value, this.data as SerializeOptions)
  }

  toJSON(): CookieData {
    return this.data
  }
}

/** The cookie that a record holds. With a lifetime, it ends at `expiresAt`. */
export function reviveCookie(stored: object, expiresAt?: number | string | Date | null): Cookie {
  const { originalMaxAge, expires: _, ...attributes } = attributesOf(stored)
  const cookie = new Cookie({ ...attributes, maxAge: originalMaxAge })
  if (typeof originalMaxAge === 'number' && expiresAt) cookie.expires = new Date(expiresAt)
  cookie.originalMaxAge = originalMaxAge
  return cookie
}

/** Each copy of this package, and express-session itself, has a class of its own. */
export function attributesOf(cookie: object): CookieData {
  return (cookie as Partial<Cookie>).toJSON?.() ?? (cookie as CookieData)
}

function invalid(message: string): SessionError {
  return new SessionError('SESS_INVALID_ARGUMENT', message)
}
