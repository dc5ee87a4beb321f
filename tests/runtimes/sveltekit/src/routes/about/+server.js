export const prerender = true

export const GET = () => new Response('Made by the build, which has no secret')
