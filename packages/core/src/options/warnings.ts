const given = new Set<string>()

/** Warns once in a process for each `subject`. */
export function warnOnce(code: string, subject: string, message: string): void {
  const key = `${code} ${subject}`
  if (given.has(key)) return
  given.add(key)
  process.emitWarning(message, { code })
}
