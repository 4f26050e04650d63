// Holds the built packages to their size limits. `--modules` lists minified bytes by source file.
import { SourceMap } from 'node:module'
import { relative, resolve } from 'node:path'
import { bundle, entryOf, measureSizes } from './sizes.js'
import { PACKAGES, root } from './workspace.js'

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

for (const { from, name, limit = Infinity, size, chunk } of await measureSizes()) {
  const verdict = limit === Infinity ? '' : `${size > limit ? 'OVER' : 'within'} ${limit}`
  console.log(`${name} from @espalier/${from}`.padEnd(42), `${size} B`.padStart(8), verdict)
  if (size > limit) process.exitCode = 1
  if (!process.argv.includes('--modules')) continue
  for (const [file, bytes] of bytesByModule(chunk)) console.log(String(bytes).padStart(10), file)
}

// A package is one file, so whatever a bundler cannot drop from it is paid for by every import.
for (const name of PACKAGES) {
  const { code } = await bundle(`import ${entryOf(name)}; globalThis.used = 0`)
  const rest = code.replace(/import\s*"\w+";|globalThis\.used=0;/g, '').trim()
  if (!rest) continue
  console.error(`@espalier/${name} keeps code that nothing uses: ${rest}`)
  process.exitCode = 1
}
