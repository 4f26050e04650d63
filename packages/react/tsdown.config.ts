export { library as default } from '../../scripts/library-config.ts'
