import { createApp } from './app.js'
import { store } from './store.js'

function upgrade(request, _info, greeting) {
  const { socket, response } = Deno.upgradeWebSocket(request)
  socket.onopen = () => socket.send(greeting)
  return response
}

const onListen = ({ port }) => console.log(`http://127.0.0.1:${port}`)
Deno.serve({ hostname: '127.0.0.1', port: 0, onListen }, createApp(store, upgrade))
