// The argument is a store's name and its options, as JSON. With neither, sessions are cookie-only.
const [name, options] = JSON.parse(process.argv.at(-1))

export const store = name && (await import(`@sess/store-${name}`))[`${name}Store`](options)
