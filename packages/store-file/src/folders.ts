import { mkdirSync } from 'node:fs'
import { opendir } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'
import { invalidOption } from '@sess/core'
import { SPARE } from './claims.ts'
import { FOLDER_OPTIONS, unless } from './disk.ts'

export interface Folders {
  readonly sessions: string
  readonly users: string
  readonly claims: string
}

/** Makes the store's folders under `dir`, so that a wrong path shows at start-up. */
export function makeFolders(dir: string): Folders {
  const root = resolve(dir)
  const folders = {
    sessions: join(root, 'sessions'),
    users: join(root, 'users'),
    claims: join(root, 'claims'),
  }
  try {
    for (const folder of Object.values(folders)) mkdirSync(folder, FOLDER_OPTIONS)
    mkdirSync(join(folders.claims, SPARE), FOLDER_OPTIONS)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    // A full disk is an outage, not a wrong option. Writes make what is missing once there is room.
    if (code === 'ENOSPC' || code === 'EDQUOT') return folders
    throw invalidOption('dir', `must be a folder that this process can write to. ${message}`)
  }
  return folders
}

/** Streams the paths of a folder's files or subfolders that have one of our names. */
export async function* walk(
  folder: string,
  kind: 'isFile' | 'isDirectory',
  name: RegExp,
  batchSize: number,
): AsyncGenerator<string[]> {
  const entries = await unless(['ENOENT'], () => opendir(folder, { bufferSize: batchSize }))
  let batch: string[] = []
  for await (const entry of entries ?? []) {
    if (entry[kind]() && name.test(entry.name)) batch.push(folder + sep + entry.name)
    if (batch.length < batchSize) continue
    yield batch
    batch = []
  }
  if (batch.length > 0) yield batch
}
