import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/interface.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  // treemate runs in older browsers and bundlers than the other packages need to.
  target: 'es2018',
  tsconfig: '../../tsconfig.base.json',
  dts: true,
  sourcemap: true,
  // The little that is used of the core is built in, so that one override is all it takes.
  deps: { alwaysBundle: ['@espalier/core'] },
})
