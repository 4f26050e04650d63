// Measures what an import adds to an app: minified and gzipped, with the core, without the
// framework. Reads the built packages. With `--modules`, lists minified bytes by source file.
import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join, relative, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { PACKAGES, root } from './workspace.js'

/** Limits are in bytes. An import without one is only reported. */
const IMPORTS = [
  { from: 'react', name: 'useTree', limit: 12_000 },
  { from: 'vue', name: 'useTree', limit: 12_000 },
  { from: 'core', name: 'createTree', limit: 3500 },
  { from: 'data', name: 'fromParentIds', limit: 1500 },
  { from: 'core', name: 'createTreeStore' },
  { from: 'react', name: 'useEditableTree' },
  { from: 'react', name: 'useSelect' },
  { from: 'react', name: 'useMenu' },
  { from: 'react', name: 'useCascader' },
  { from: 'treemate', name: 'createTreeMate' },
]

const entryOf = (name) => join(root, 'packages', name, 'dist/index.js')

async function bundle(source) {
  const app = {
    name: 'app',
    enforce: 'pre',
    resolveId: (id) => (id === 'app' ? id : null),
    load(id) {
      if (id === 'app') return source
      if (id.startsWith('\0')) return null
      const [code, map] = [id, `${id}.map`].map((file) => readFileSync(file, 'utf8'))
      return { code, map, moduleSideEffects: true }
    },
  }
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [app],
    build: {
      write: false,
      sourcemap: 'hidden',
      modulePreload: false,
      rolldownOptions: { input: 'app', external: ['react', 'vue'] },
    },
  })
  return output[0]
}

function bytesByModule({ code, map }) {
  const sourceMap = new SourceMap(JSON.parse(map.toString()))
  const bytes = new Map()
  code.split('\n').forEach((line, row) => {
    for (let column = 0; column < line.length; column++) {
      const { originalSource = 'app' } = sourceMap.findEntry(row, column)
      const file = relative(root, resolve(root, 'dist/assets', originalSource))
      bytes.set(file, (bytes.get(file) ?? 0) + 1)
    }
  })
  return [...bytes].sort(([, a], [, b]) => b - a)
}

for (const { from, name, limit = Infinity } of IMPORTS) {
  const entry = JSON.stringify(entryOf(from))
  const chunk = await bundle(`import { ${name} } from ${entry}; globalThis.used = ${name}`)
  const size = gzipSync(chunk.code, { level: 9 }).length
  const verdict = limit === Infinity ? '' : `${size > limit ? 'OVER' : 'within'} ${limit}`
  console.log(`${name} from @espalier/${from}`.padEnd(42), `${size} B`.padStart(8), verdict)
  if (size > limit) process.exitCode = 1
  if (!process.argv.includes('--modules')) continue
  for (const [file, bytes] of bytesByModule(chunk)) console.log(String(bytes).padStart(10), file)
}

// A package is one file, so whatever a bundler cannot drop from it is paid for by every import.
for (const name of PACKAGES) {
  const { code } = await bundle(`import ${JSON.stringify(entryOf(name))}; globalThis.used = 0`)
  const rest = code.replace(/import\s*"\w+";|globalThis\.used=0;/g, '').trim()
  if (!rest) continue
  console.error(`@espalier/${name} keeps code that nothing uses: ${rest}`)
  process.exitCode = 1
}
