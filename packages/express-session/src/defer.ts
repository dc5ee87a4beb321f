import { setImmediate } from 'node:timers'

/** Taken once and from Node itself, so that an app's tests can fake their timers. */
export const defer = setImmediate
