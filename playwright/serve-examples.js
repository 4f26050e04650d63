// Serves the examples to the tests as one bundle, which a fresh browser loads several times faster
// than the source. It is a development build, so every warning still reaches the console.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'

process.env.NODE_ENV = 'development'
process.chdir(fileURLToPath(new URL('../examples', import.meta.url)))

const outDir = mkdtempSync(join(tmpdir(), 'espalier-examples-'))
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }))

const config = {
  mode: 'development',
  logLevel: 'error',
  build: { outDir, minify: false },
  preview: { port: Number(process.env.PORT) },
}
await build(config)
await preview(config)
