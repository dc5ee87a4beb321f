import { env } from 'cloudflare:workers'
import { memoryStore } from '@sess/store-memory'
import { createApp } from './app.js'

function upgrade(request, _env, greeting) {
  // Through a fetch, as to a Durable Object, whose answer is immutable.
  return fetch(new URL(`/accept?greeting=${encodeURIComponent(greeting)}`, request.url), request)
}

function accept(greeting) {
  const [client, server] = Object.values(new WebSocketPair())
  server.accept()
  server.send(greeting)
  return new Response(null, { status: 101, webSocket: client })
}

/** The memory store answers at once. With a pause, parallel requests wait for one another. */
function slow(store) {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 2))
  const methods = ['get', 'create', 'replace', 'touch', 'delete'].map((name) => [
    name,
    (...args) => pause().then(() => store[name](...args)),
  ])
  return { ...store, ...Object.fromEntries(methods) }
}

const [name, options] = JSON.parse(env.STORE)
const store = name && (options?.slow ? slow(memoryStore()) : memoryStore())

const app = createApp(store, upgrade)

export default {
  fetch(request, bindings) {
    const greeting = new URL(request.url).searchParams.get('greeting')
    return greeting ? accept(greeting) : app(request, bindings)
  },
}
