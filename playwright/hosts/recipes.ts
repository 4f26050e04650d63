// Builds the samples of docs/nested-markup.md, just as they are printed, into an app.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { readPage } from '../../scripts/pages.js'
import { root } from '../../scripts/workspace.js'
import { bundle } from './bundle'

const ENTRIES = {
  react: `
    import { StrictMode, createElement as h } from 'react'
    import { createRoot } from 'react-dom/client'
    import NestedTree from './NestedTree.tsx'
    createRoot(slot).render(h(StrictMode, null, h(NestedTree, { data })))`,
  vue: `
    import { createApp } from 'vue'
    import NestedTree from './NestedTree.vue'
    createApp(NestedTree, { data }).mount(slot)`,
}

/** The page's blocks that have a file name, by that name. */
const files: Record<string, string> = Object.fromEntries(
  readPage('docs/nested-markup.md').tokens.flatMap(({ type, lang = '', text }) =>
    type === 'code' && lang.includes(' ') ? [[lang.split(' ')[1], text]] : [],
  ),
)

export const recipeCss = files['nested.css']! + files['animated.css']

/** A script that shows the global `data` in `#slot`. */
export async function buildRecipe(framework: string, isAnimated: boolean): Promise<string> {
  const examples = join(root, 'examples')
  const { default: vue } = await import(
    createRequire(join(examples, '/')).resolve('@vitejs/plugin-vue')
  )
  mkdirSync(join(examples, '.tools'), { recursive: true })
  const folder = mkdtempSync(join(examples, '.tools/recipe-'))
  try {
    for (const [name, code] of Object.entries({ ...files, 'main.js': ENTRIES[framework] })) {
      writeFileSync(join(folder, name), (isAnimated && files[`Animated${name}`]) || code)
    }
    return await bundle(join(folder, 'main.js'), [vue()])
  } finally {
    rmSync(folder, { recursive: true })
  }
}
