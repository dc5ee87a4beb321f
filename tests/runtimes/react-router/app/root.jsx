import { takeFlash } from '@sess/fetch'
import { Outlet } from 'react-router'
import { sessionContext, sessionMiddleware } from './session.server.js'

export const middleware = [sessionMiddleware]

export const loader = ({ context }) => takeFlash(context.get(sessionContext).session, 'banner')

export default function Root({ loaderData }) {
  return (
    <html lang="en">
      <body>
        <header>{loaderData.join()}</header>
        <Outlet />
      </body>
    </html>
  )
}
