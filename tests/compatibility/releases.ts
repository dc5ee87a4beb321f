import { readdirSync } from 'node:fs'

/** The releases that have a folder of fixtures here. */
export const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name))
