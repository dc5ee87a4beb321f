import * as binding from '@sess/next'
import * as managers from '../../sessions.js'

/** Runs the test's function during a render. */
export default async function Page() {
  await globalThis.inRender?.({ ...binding, ...managers })
  return <p>Rendered</p>
}

export const dynamic = 'force-dynamic'
