// Builds the released core from git history, as the yardstick that targets are set against.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'tsdown'
import { listFiles, readFiles, whyMissing } from '../../scripts/release/history.js'

const COMMIT = '510bf94'
const SOURCE = 'packages/core/src/'

const folder = fileURLToPath(new URL(`../dist/${COMMIT}`, import.meta.url))
const outDir = fileURLToPath(new URL('../dist/release', import.meta.url))

/** Gives false, and says why, if the history does not have the release. */
export async function buildRelease() {
  const reason = whyMissing(COMMIT)
  if (reason) {
    console.warn(`The released version is left out. ${reason}`)
    return false
  }
  if (existsSync(folder) && existsSync(join(outDir, 'index.js'))) return true
  const files = listFiles(COMMIT).filter(
    (file) => file.startsWith(SOURCE) && !/\.test|\/testing\//.test(file),
  )
  for (const { file, code } of readFiles(COMMIT, files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), code)
  }
  await build({
    config: false,
    entry: [join(folder, SOURCE, 'index.ts')],
    outDir,
    platform: 'neutral',
    target: 'es2022',
    tsconfig: fileURLToPath(new URL('../../tsconfig.base.json', import.meta.url)),
    dts: false,
    logLevel: 'error',
  })
  return true
}
