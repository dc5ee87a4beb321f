import { session } from '@sess/express'
import express from 'express'
import { serve } from '../support/http.ts'

/** The app after the switch. It stores a query's keys, and answers with the session. */
export function serveNewApp(sessions) {
  const app = express()
    .use(session(sessions))
    .get('/logout', (req, res) => req.session.destroy(() => res.end()))
    .get('/', (req, res) => {
      Object.assign(req.session, req.query)
      res.set('x-id', req.session.id).json(req.session)
    })
    .use((error, _req, res, _next) => res.status(error.status ?? 500).json(error.code))
  return serve(app)
}

export const dataOf = async (browser, path = '/') => JSON.parse((await browser.get(path)).text)
