import type { Context } from 'hono'

/** The other end of the connection. Workers, Node, Deno and Bun each tell it in their own way. */
export function peerAddress({ env, req }: Context): string | undefined {
  if ('cf' in req.raw) return req.header('cf-connecting-ip')
  const server = env?.server ?? env
  return (
    server?.incoming?.socket.remoteAddress ??
    server?.remoteAddr?.hostname ??
    server?.requestIP?.(req.raw)?.address
  )
}
