/** Milliseconds, or text such as `'500ms'`, `'30s'`, `'15 min'`, `'1h 30m'` or `'2 weeks'`. */
export type Duration = number | string
