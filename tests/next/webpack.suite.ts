import { describeAppRouter } from './app-router.ts'
import { useSite } from './server.ts'

describeAppRouter(useSite('webpack'))
