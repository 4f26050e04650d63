import { fileURLToPath } from 'node:url'
import { build, type PluginOption } from 'vite'

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url))

/** One script of a module, given by its path from here, with the packages' source. */
export async function bundle(entry: string, plugins: PluginOption[] = []): Promise<string> {
  const { output } = await build({
    root: fromHere('.'),
    configFile: false,
    plugins,
    logLevel: 'error',
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    resolve: {
      alias: [
        { find: /^espalier$/, replacement: fromHere('../../packages/core/src/index.ts') },
        { find: 'espalier/style.css', replacement: fromHere('../../packages/core/src/style.css') },
        { find: /^@?espalier\/(\w+)$/, replacement: fromHere('../../packages/$1/src/index.ts') },
      ],
      dedupe: ['react', 'react-dom', 'vue'],
    },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: fromHere(entry), output: { format: 'iife' } },
    },
  })
  return output[0].code
}
