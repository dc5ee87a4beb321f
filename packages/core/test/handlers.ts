/** The `user` option. */
export const user = (data) => data.user

export const nothing = () => {}
export const destroy = ({ session }) => session.destroy()
export const regenerate = ({ session }) => session.regenerate()
export const rotate = ({ session }) => session.regenerate({ keep: true })

/** For `update`. */
export function increment(data) {
  data.n = (data.n ?? 0) + 1
  return data.n
}
