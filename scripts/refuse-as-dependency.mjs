// `npm install <git URL>` would add this workspace to an app, and leave it nothing to import.
// Plain JavaScript, because it runs on the user's Node before anything is set up.
import { sep } from 'node:path'

// npm sets this variable while it prepares a git dependency in a clone of its own.
const { _PACOTE_NO_PREPARE_: gitUrls } = process.env
const preparing = gitUrls?.split('\n').at(-1)

if (preparing || import.meta.dirname.split(sep).includes('node_modules')) {
  const url = preparing?.replace(/^git\+|#.*$/g, '') ?? '<git URL>'
  console.error(`This repository holds many packages, and cannot be installed as one.
In your app's folder, name one binding and one store:

  git clone ${url} ../sess && npm --prefix ../sess run add express store-sqlite
`)
  process.exit(1)
}
