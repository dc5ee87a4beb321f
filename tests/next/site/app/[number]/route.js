import * as binding from '@sess/next'

/** Serves the binding suite, whose paths are numbers. */
export const GET = (request) => globalThis.inSuite(request, binding)
