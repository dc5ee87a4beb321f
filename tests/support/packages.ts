export { PACKAGES, ROOT } from '../../scripts/workspace.ts'
