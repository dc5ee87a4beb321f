export { default } from '../loading.js'
