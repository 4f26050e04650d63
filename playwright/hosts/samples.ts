// Builds the manual's samples, just as they are printed, into an app.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { readPage } from '../../scripts/pages.js'
import { root } from '../../scripts/workspace.js'
import { bundle } from './bundle'

/** The page's blocks that have a file name, by that name. */
export function samplesIn(page: string): Record<string, string> {
  return Object.fromEntries(
    readPage(page).tokens.flatMap(({ type, lang = '', text }) =>
      type === 'code' && lang.includes(' ') ? [[lang.split(' ')[1], text]] : [],
    ),
  )
}

/** One script of the module `entry`, which can import those files. */
export async function buildSamples(files: Record<string, string>, entry: string): Promise<string> {
  const examples = join(root, 'examples')
  const { default: vue } = await import(
    createRequire(join(examples, '/')).resolve('@vitejs/plugin-vue')
  )
  mkdirSync(join(examples, '.tools'), { recursive: true })
  const folder = mkdtempSync(join(examples, '.tools/recipe-'))
  try {
    for (const [name, code] of Object.entries({ ...files, 'main.js': entry })) {
      writeFileSync(join(folder, name), code)
    }
    return await bundle(join(folder, 'main.js'), [vue()])
  } finally {
    rmSync(folder, { recursive: true })
  }
}
