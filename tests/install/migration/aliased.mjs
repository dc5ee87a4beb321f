// Prints what an app and its store get under the name express-session, by require and by import.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import express from 'express'

const require = createRequire(import.meta.url)
const load = process.argv[2] === 'require' ? require : async (name) => (await import(name)).default
const session = await load('express-session')
const { RedisStore } = await import('connect-redis')

const subpaths = []
const classes = { cookie: 'Cookie', memory: 'MemoryStore', session: 'Session', store: 'Store' }
for (const [file, name] of Object.entries(classes)) {
  for (const path of [`session/${file}`, `session/${file}.js`]) {
    if ((await load(`express-session/${path}`)) === session[name]) subpaths.push(path)
  }
}

const store = new (require('memorystore')(session))()
const server = express()
  .use(session({ secret: 'a secret', store }))
  .use((req, res) => {
    req.session.visits = (req.session.visits ?? 0) + 1
    res.json(req.session.visits)
  })
  .listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${server.address().port}`
const [cookie] = (await fetch(url)).headers.get('set-cookie').split(';')
const visits = await (await fetch(url, { headers: { cookie } })).json()
server.close()

const { name } = require('express-session/package.json')
const storeGetsOurs = RedisStore.prototype instanceof (await import('express-session')).Store
console.log(JSON.stringify({ name, subpaths: subpaths.length, storeGetsOurs, visits }))
