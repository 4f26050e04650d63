// Builds the samples of docs/nested-markup.md into an app.
import { buildSamples, samplesIn } from './samples'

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

const files = samplesIn('docs/nested-markup.md')

export const recipeCss = files['nested.css']! + files['animated.css']

/** A script that shows the global `data` in `#slot`. */
export function buildRecipe(framework: string, isAnimated: boolean): Promise<string> {
  const chosen = Object.entries(files).map(([name, code]) => [
    name,
    (isAnimated && files[`Animated${name}`]) || code,
  ])
  return buildSamples(Object.fromEntries(chosen), ENTRIES[framework])
}
