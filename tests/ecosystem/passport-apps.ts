// One app on each framework, written as the passport library's own documentation has it.
import { Authenticator } from '@fastify/passport'
import { session as expressSession } from '@sess/express'
import { session as fastifySession } from '@sess/fastify'
import { session as koaSession } from '@sess/koa'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import koaPassport from 'koa-passport'
import passport from 'passport'
import { Strategy } from 'passport-local'
import { serve } from '../support/http.ts'

const local = () =>
  new Strategy((name, password, done) =>
    done(null, password === 'right' && { name }, { message: 'Wrong password.' }),
  )

const optionsOf = (query) => ({ keepSessionInfo: 'keep' in query, failureMessage: true })

function stateOf(user, session) {
  return { user: user?.name, note: session.note, messages: session.messages, id: session.id }
}

function configure(instance) {
  instance.serializeUser((user, done) => done(null, user.name))
  instance.deserializeUser((name, done) => done(null, { name }))
  return instance.use(local())
}

export function expressApp(sessions, afterLogout = () => {}) {
  const auth = configure(new passport.Passport())
  const app = express().use(expressSession(sessions), auth.session())
  app.get('/login', (req, res, next) =>
    auth.authenticate('local', optionsOf(req.query))(req, res, next),
  )
  app.get('/logout', (req, _res, next) => req.logout(optionsOf(req.query), next))
  app.get('/hasty-logout', (req, res) => {
    req.logout(afterLogout)
    res.redirect('/')
  })
  app.use((req, res) => {
    if (req.query.note) req.session.note = req.query.note
    res.json(stateOf(req.user, req.session))
  })
  return serve(app)
}

export function koaApp(sessions) {
  const auth = configure(new koaPassport.KoaPassport())
  const app = new Koa().use(koaSession(sessions)).use(auth.initialize()).use(auth.session())
  app.use((ctx, next) =>
    ctx.path === '/login' ? auth.authenticate('local', optionsOf(ctx.query))(ctx, next) : next(),
  )
  app.use(async (ctx) => {
    if (ctx.path === '/logout') await ctx.logout(optionsOf(ctx.query))
    if (ctx.query.note) ctx.session.note = ctx.query.note
    ctx.body = stateOf(ctx.state.user, ctx.session)
  })
  return serve(app.callback())
}

export async function fastifyApp(sessions) {
  const auth = new Authenticator().use(local())
  auth.registerUserSerializer(async (user) => user.name)
  auth.registerUserDeserializer(async (name) => ({ name }))
  const app = Fastify()
  await app.register(fastifySession, sessions)
  await app.register(auth.initialize()).register(auth.secureSession())
  async function answer(request) {
    if (request.query.note) request.session.note = request.query.note
    return stateOf(request.user, request.session)
  }
  const login = (request, reply) =>
    auth.authenticate('local', optionsOf(request.query)).call(app, request, reply)
  app.get('/', answer)
  app.get('/login', { preValidation: login }, answer)
  app.get('/logout', { preValidation: (request) => request.logout() }, answer)
  await app.ready()
  return serve(app.routing)
}
