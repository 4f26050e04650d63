import { fileURLToPath } from 'node:url'
import type { UserConfig } from 'tsdown'

/** How every package is built: ESM and CommonJS, each with types and a source map. */
export const library: UserConfig = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  // Leaves `process.env.NODE_ENV` for the app's bundler to replace.
  platform: 'neutral',
  target: 'es2022',
  tsconfig: fileURLToPath(new URL('../tsconfig.base.json', import.meta.url)),
  deps: { neverBundle: [/^node:/] },
  dts: true,
  sourcemap: true,
  report: false,
  checks: { pluginTimings: false },
}
