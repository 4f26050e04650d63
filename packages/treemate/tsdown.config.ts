import { library } from '../../scripts/library-config.ts'

export default {
  ...library,
  entry: ['src/index.ts', 'src/interface.ts'],
  // treemate runs in older browsers and bundlers than the other packages need to.
  target: 'es2018',
  // The little that is used of the core is built in, so that one override is all it takes.
  deps: { alwaysBundle: ['@espalier/core'] },
}
