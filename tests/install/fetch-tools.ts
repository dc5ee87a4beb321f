import { tmpdir } from 'node:os'
import { dirname } from 'node:path'
import { ROOT_MANIFEST, shell, userEnv } from './shell.ts'

/** The programs that suites ask for, and their packages. */
const TOOLS = {
  ...Object.fromEntries([20, 22, '22.12.0', 24].map((node) => [`node@${node}`, `node@${node}`])),
  pnpm: ROOT_MANIFEST.packageManager,
  yarn: 'yarn@1.22.22',
  bun: 'bun@1.5.0',
  verdaccio: 'verdaccio@6.10.4',
}

/** Runs before the suites, because two of them that fetch one program would share npx's folder. */
export default async function setup({ provide }) {
  const folders = {}
  for (const [tool, fromPackage] of Object.entries(TOOLS)) {
    const find = `npx -y -p ${fromPackage} -c 'command -v ${tool.split('@')[0]}'`
    folders[tool] = dirname(await shell(find, tmpdir(), userEnv()))
  }
  provide('toolFolders', folders)
}
