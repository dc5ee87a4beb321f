import { createApp } from './app.js'
import { store } from './store.js'

const { port } = Bun.serve({
  hostname: '127.0.0.1',
  port: 0,
  fetch: createApp(store, (request, server, data) => void server.upgrade(request, { data })),
  websocket: { open: (socket) => socket.send(socket.data), message() {} },
})
console.log(`http://127.0.0.1:${port}`)
