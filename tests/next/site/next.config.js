export default { distDir: `.next/${process.env.BUNDLER}` }
