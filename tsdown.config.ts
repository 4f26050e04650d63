// Builds `espalier`, the package that a git URL installs. Its entries share one copy of the core.
import { library } from './scripts/library-config.ts'
import { shortNames } from './scripts/short-names.ts'

export default {
  ...library,
  plugins: shortNames,
  copy: ['packages/core/src/style.css', 'packages/core/src/style.css.d.ts'],
  entry: {
    index: 'packages/core/src/index.ts',
    react: 'packages/react/src/index.ts',
    vue: 'packages/vue/src/index.ts',
    data: 'packages/data/src/index.ts',
    fs: 'packages/data/src/fs/index.ts',
  },
}
