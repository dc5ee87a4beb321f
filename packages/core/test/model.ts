// What guarantees 1 to 4 mean, with no store, cookie or clock: each action is one atomic step on
// plain data. The app has the `user` option. model.test.ts holds the engine against this.
//
// A session is 'live', 'replaced' (for 30 seconds) or 'ended'. Its content is { data, flash }.
// A request has a `view` of the content, the `base` that it last loaded or stored, and the keys that
// it has `assigned`. A cookie-only session's content is in each cookie, so nothing merges there.

import { isDeepStrictEqual } from 'node:util'

export const emptyWorld = (inCookie) => ({
  inCookie,
  sessions: [],
  requests: {},
  cookies: [],
  messages: 0,
})

const empty = () => ({ data: {}, flash: [] })
const isEmpty = ({ data, flash }) => Object.keys(data).length + flash.length === 0
const pick = (data, keep) => Object.fromEntries(Object.entries(data).filter(([key]) => keep(key)))
const lacks = (list) => (message) => !list.some(({ id }) => id === message.id)

/** What a request that brings `cookie` finds. */
export function look(world, cookie) {
  const session = world.sessions[cookie?.session]
  if (session?.state !== 'live') return { state: session?.state ?? 'ended', ...empty() }
  return { state: 'live', ...structuredClone(world.inCookie ? cookie.content : session.content) }
}

export function open(world, cookie) {
  const { state, ...base } = look(world, cookie)
  const session = state === 'ended' ? undefined : cookie.session
  return {
    session,
    gone: state === 'replaced' && state,
    base,
    view: structuredClone(base),
    assigned: [],
    wasLive: state === 'live',
    hasCookie: cookie !== undefined,
  }
}

/** What a handler can do. `save` and `update` give whether the session was still alive. */
export const actions = {
  set(_world, request, key, value) {
    request.view.data[key] = value
    request.assigned.push(key)
  },
  delete: (_world, request, key) => void delete request.view.data[key],
  flash: (world, request, text) => void request.view.flash.push({ id: world.messages++, text }),
  takeFlash: (_world, request) => request.view.flash.splice(0).map(({ text }) => text),
  save(world, request) {
    const isAlive = commit(world, request, { evenIfEmpty: true })
    // A second click on "sign out" has nothing to save, and is no error.
    return isAlive || (request.gone === 'replaced' && !request.wasLive && isEmpty(request.view))
  },
  update(world, request) {
    const change = (data) => Object.assign(data, { n: (data.n ?? 0) + 1 })
    const isAlive = commit(world, request, { change })
    if (isAlive) request.assigned.push('n')
    return isAlive
  },
  regenerate: (world, request) => void changeId(world, request, 'regenerate'),
  rotate: (world, request) => void changeId(world, request, 'rotate'),
  destroy: (world, request) => void changeId(world, request, 'destroy'),
  /** Names a user, or with `undefined` nobody. `setUser` follows, and saves. */
  nameUser(world, request, user) {
    const before = request.view.data.user
    if (user) actions.set(world, request, 'user', user)
    else delete request.view.data.user
    if (user !== before)
      changeId(world, request, !before ? 'sign-in' : user ? 'switch' : 'sign-out')
  },
  setUser: (world, request) => actions.save(world, request),
  /** Gives the cookie that the response sets, 'cleared', or nothing. */
  respond(world, request) {
    commit(world, request)
    // Guarantee 3: a cookie for a session that has ended since would overwrite a later login's.
    // No login can have come of a new visitor's session, whose cookie nobody has.
    const { cookie } = request
    const isDue =
      cookie === 'cleared' || cookie?.isForNewVisitor || look(world, cookie).state === 'live'
    return isDue ? cookie : undefined
  },
  /** The client has left, so only what needs no cookie is stored. */
  disconnect(world, request) {
    if (!world.inCookie && request.session !== undefined) commit(world, request)
  },
}

/** What happens to sessions outside any request. */
export const events = {
  revoke(world, cookie) {
    const session = follow(world, world.sessions[cookie?.session], { throughLogins: true })
    if (session) end(session, 'ended')
  },
  revokeUser(world, user) {
    for (const session of world.sessions) if (session.user === user) revoke(session)
  },
  revokeAll: (world) => world.sessions.forEach(revoke),
  waitAMinute(world) {
    for (const session of world.sessions) if (session.state === 'replaced') end(session, 'ended')
  },
}

/** Guarantee 1: only what the request changed goes on top of what is stored by then. */
function merge(world, { session, base, view }) {
  const now = world.inCookie ? base : world.sessions[session].content
  const isChanged = (key) => view.data[key] !== base.data[key]
  const taken = base.flash.filter(lacks(view.flash))
  return {
    data: { ...pick(now.data, (key) => !isChanged(key)), ...pick(view.data, isChanged) },
    flash: [...now.flash.filter(lacks(taken)), ...view.flash.filter(lacks(base.flash))],
  }
}

function commit(world, request, { evenIfEmpty = false, change = undefined } = {}) {
  const session = world.sessions[request.session]
  if (!session) {
    change?.(request.view.data)
    if (!evenIfEmpty && isEmpty(request.view)) return true
    create(world, request, request.view)
    request.cookie.isForNewVisitor = !request.view.data.user
    return true
  }
  if (!evenIfEmpty && !change && isDeepStrictEqual(request.view, request.base)) return true
  // Guarantee 2: nothing is written to a session that is over.
  request.gone ||= session.state !== 'live' && session.state
  if (request.gone) {
    Object.assign(request, { cookie: undefined, base: structuredClone(request.view) })
    return false
  }
  const content = merge(world, request)
  change?.(content.data)
  store(world, request, content, world.inCookie)
  return true
}

function create(world, request, content) {
  request.session = world.sessions.push({ state: 'live', user: content.data.user }) - 1
  store(world, request, content, true)
}

function store(world, request, content, needsCookie) {
  // A value that another request wrote is no longer this one's.
  request.assigned = request.assigned.filter((key) => content.data[key] === request.view.data[key])
  world.sessions[request.session].content = structuredClone(content)
  Object.assign(request, { base: structuredClone(content), view: structuredClone(content) })
  request.wasLive = true
  if (needsCookie) request.cookie = { session: request.session, content: structuredClone(content) }
}

/** After which ends of the old session each change of ID may still start a new one. */
const MAY_START_AFTER = {
  regenerate: ['ended', 'replaced'],
  destroy: ['ended'],
  'sign-out': ['ended'],
  'sign-in': ['replaced'],
  switch: [],
  rotate: [],
}

function changeId(world, request, cause) {
  const old = world.sessions[request.session]
  request.wasLive = false
  if (cause === 'destroy' && !old && request.hasCookie) request.cookie = 'cleared'
  const keepsData = cause === 'rotate' || cause === 'sign-in'
  if (cause === 'destroy' || cause === 'regenerate')
    Object.assign(request, { view: empty(), assigned: [] })
  else if (!keepsData) keepOwn(request)

  if (old?.state === 'live' && keepsData) {
    const content = merge(world, request)
    create(world, request, content)
    return end(old, 'replaced', { session: request.session, isLogin: cause === 'sign-in' })
  }
  // Guarantee 3: all but a rotation end the session wherever a rotation has taken it.
  const target = cause !== 'rotate' && follow(world, old)
  if (target) {
    end(target, cause === 'destroy' ? 'ended' : 'replaced')
    request.cookie = 'cleared'
  } else if (old) {
    keepOwn(request)
    request.cookie = undefined
    request.gone = cause === 'rotate' ? request.gone || old.state : old.state
    request.base = structuredClone(request.view)
    if (!MAY_START_AFTER[cause].includes(request.gone)) return
  }
  Object.assign(request, { session: undefined, gone: false, base: empty() })
  if (cause === 'rotate') commit(world, request)
}

/** Drops all that came from the old session. */
function keepOwn(request) {
  const { data, flash } = request.view
  const isOwn = (key) => request.assigned.includes(key)
  request.view = { data: pick(data, isOwn), flash: flash.filter(lacks(request.base.flash)) }
}

function follow(world, session, { throughLogins = false } = {}) {
  if (session?.state === 'live') return session
  const { successor } = session ?? {}
  if (!successor || (successor.isLogin && !throughLogins)) return undefined
  return follow(world, world.sessions[successor.session], { throughLogins })
}

function end(session, state, successor = undefined) {
  Object.assign(session, { state, successor })
}

function revoke(session) {
  if (session.state === 'live') end(session, 'ended')
}
