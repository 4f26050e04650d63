import { library } from '../../scripts/library-config.ts'

export default { ...library, entry: { index: 'src/index.ts', fs: 'src/fs/index.ts' } }
